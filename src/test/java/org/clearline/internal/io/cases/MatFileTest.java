package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.clearline.internal.io.cases.Reading.read;
import static org.clearline.internal.io.cases.Reading.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.support.InputException;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

class MatFileTest {
    @ParameterizedTest
    @ValueSource(ints = {Deflater.NO_COMPRESSION, Deflater.BEST_SPEED})
    void readsAStructOfAnyName(int level) throws IOException {
        Grid grid = read(
                        "mat",
                        bytes(Mat5.newMatFile().addArray("x", Mat5.newScalar(1)).addArray("net", pair()), level))
                .grid();
        assertThat(grid.buses())
                .containsExactly(
                        new Bus(1, "North", Bus.Kind.SLACK, 0, 0, 1, 138),
                        new Bus(7, "South", Bus.Kind.LOAD, 50, 0, 1, 138));
        assertThat(grid.branches()).containsExactly(Branch.line(0, 1, 0.1, 60));
        assertThat(grid.units()).containsExactly(Unit.at(0, 10, 200, new Offer.Quadratic(0.01, 20, 5)));
    }

    @Test
    void refusesTwoCasesAndTheHdf5Format() throws IOException {
        byte[] two = bytes(Mat5.newMatFile().addArray("winter", pair()).addArray("summer", pair()), 1);
        assertThatThrownBy(() -> read("mat", two)).hasMessageContaining("several cases (winter, summer)");
        refusal("mat", "MATLAB 7.3 MAT-file")
                .hasMessageContaining("version 7.3")
                .hasMessageContaining("-v7");
    }

    @Test
    void refusesDeepNesting() throws IOException {
        Array nested = Mat5.newScalar(1);
        for (int depth = 0; depth < 64; depth++) {
            nested = Mat5.newCell(1, 1).set(0, nested);
        }
        byte[] bytes = bytes(Mat5.newMatFile().addArray("mpc", nested), 1);
        assertThatThrownBy(() -> read("mat", bytes)).hasMessageContaining("64 levels");
    }

    @Test
    void refusesAFileThatExpandsPastTheLimit() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed, new Deflater(Deflater.BEST_SPEED))) {
            for (int megabytes = 0; megabytes <= 256; megabytes++) {
                out.write(new byte[1 << 20]);
            }
        }
        ByteBuffer file = ByteBuffer.allocate(136 + packed.size()).order(ByteOrder.nativeOrder());
        file.put(bytes(Mat5.newMatFile(), 1), 0, 128)
                .putInt(15)
                .putInt(packed.size())
                .put(packed.toByteArray());
        assertThatThrownBy(() -> read("mat", file.array())).hasMessageContaining("expands to more than the limit");
    }

    @Test
    void aMutatedFileIsReadOrRefusedByName() throws IOException {
        byte[] clean = bytes(Mat5.newMatFile().addArray("mpc", pair()), Deflater.NO_COMPRESSION);
        Random random = new Random(1);
        for (int round = 0; round < 1500 * Integer.getInteger("clearline.mutations", 1); round++) {
            byte[] bytes = round % 3 == 0 ? Samples.mutate(clean, random) : clean.clone();
            if (round % 3 != 0) {
                bytes[128 + random.nextInt(bytes.length - 128)] = (byte) random.nextInt(256);
            }
            try {
                assertThat(read("mat", bytes).grid().buses()).isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("grid.mat");
            }
        }
    }

    private static Struct pair() {
        return Mat5.newStruct()
                .set("baseMVA", Mat5.newScalar(100))
                .set(
                        "bus",
                        matrix(2, 1, 3, 0, 0, 0, 0, 1, 1, 0, 138, 1, 1, 1, 7, 1, 50, 0, 0, 0, 1, 1, 0, 138, 1, 1, 1))
                .set("gen", matrix(1, 1, 0, 0, 0, 0, 1, Double.NaN, 1, 200, 10))
                .set("branch", matrix(1, 1, 7, 0, 0.1, 0, 60, 0, 0, 0, 0, 1))
                .set("gencost", matrix(1, 2, 0, 0, 3, 0.01, 20, 5))
                .set(
                        "bus_name",
                        Mat5.newCell(2, 1).set(0, Mat5.newString("North")).set(1, Mat5.newString("South")));
    }

    private static Matrix matrix(int rows, double... byRow) {
        int columns = byRow.length / rows;
        Matrix matrix = Mat5.newMatrix(rows, columns);
        for (int i = 0; i < byRow.length; i++) {
            matrix.setDouble(i / columns, i % columns, byRow[i]);
        }
        return matrix;
    }

    private static byte[] bytes(MatFile file, int level) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.nativeOrder());
        Mat5.newWriter(Sinks.wrap(buffer)).setDeflateLevel(level).writeMat(file);
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
