package org.clearline.internal.io.matlab;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearline.internal.support.InputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads the variables of a MAT-file of versions 5 to 7. Objects and function handles in it are never opened. */
public final class MatVariables {
    /** Stands for anything that cannot be one of a case's tables. */
    private static final Value OTHER = new Value.Text("");

    private final Context context;

    private MatVariables(String file) {
        context = new Context(file, "");
        context.moveTo(0);
    }

    /** Whether these bytes start as a MAT-file does. */
    public static boolean isMat(byte[] bytes) {
        String head = head(bytes);
        return head.startsWith("MATLAB ") && (head.endsWith("\0\1IM") || head.endsWith("\1\0MI") || isHdf5(head));
    }

    public static Map<String, Value> read(String file, byte[] bytes) {
        String advice = " In MATLAB or Octave, save the case again with save('case.mat', 'mpc', '-v7').";
        if (isHdf5(head(bytes))) {
            throw new InputException(file + " is a MAT-file of version 7.3 (HDF5), which is not supported." + advice);
        } else if (!isMat(bytes)) {
            throw new InputException(file + " is not a MAT-file of version 5, 6 or 7." + advice);
        }
        try (MatFile mat = Mat5.newReader(Sources.wrap(MatElements.unpack(file, bytes)))
                .disableSubsystemProcessing()
                .readMat()) {
            MatVariables reader = new MatVariables(file);
            Map<String, Value> variables = new LinkedHashMap<>();
            mat.getEntries().forEach(entry -> variables.put(entry.getName(), reader.value(entry.getValue())));
            return variables;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file + " is a truncated or damaged MAT-file." + advice, e);
        }
    }

    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, MatElements.HEADER_BYTES), StandardCharsets.ISO_8859_1);
    }

    private static boolean isHdf5(String head) {
        return head.startsWith("MATLAB 7.3");
    }

    private Value value(Array array) {
        if (array.getNumDimensions() > 2 || array instanceof Sparse) {
            return OTHER;
        } else if (array.getNumElements() == 0) {
            return Matrix.EMPTY;
        } else if (array instanceof us.hebi.matlab.mat.types.Matrix numbers && !numbers.isComplex()) {
            Matrix matrix = context.matrix(array.getNumRows(), array.getNumCols());
            for (int i = 0; i < matrix.size(); i++) {
                matrix.setAt(i, numbers.getDouble(i));
            }
            return matrix;
        } else if (array instanceof Char text) {
            context.spend((long) array.getNumRows() * Context.OBJECT);
            List<Value> rows = IntStream.range(0, array.getNumRows())
                    .<Value>mapToObj(row -> new Value.Text(text.getRow(row)))
                    .toList();
            return rows.size() == 1 ? rows.get(0) : new Value.Cell(rows.size(), 1, rows);
        } else if (array instanceof Cell cell) {
            int columns = cell.getNumCols();
            List<Value> items = IntStream.range(0, cell.getNumElements())
                    .mapToObj(i -> value(cell.<Array>get(i / columns, i % columns)))
                    .toList();
            return new Value.Cell(cell.getNumRows(), columns, items);
        } else if (array instanceof Struct struct && array.getNumElements() == 1) {
            Map<String, Value> fields = new LinkedHashMap<>();
            struct.getFieldNames().forEach(name -> fields.put(name, value(struct.<Array>get(name))));
            return new Value.Struct(fields);
        }
        return OTHER;
    }
}
