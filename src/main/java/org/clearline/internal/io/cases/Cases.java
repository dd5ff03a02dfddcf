package org.clearline.internal.io.cases;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.clearline.internal.io.matlab.MatVariables;
import org.clearline.internal.io.matlab.Script;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.support.InputException;

/** Opens a case in any supported format. Every failure is an {@link InputException} that names the place and cause. */
public final class Cases {
    /** The name that stands for the bundled case. */
    public static final String BUNDLED = "ieee118";

    /** The extensions that only cases have. A CDF file is often named {@code .txt}. */
    public static final List<String> EXTENSIONS = List.of("m", "mat", "raw", "rawx", "cdf");

    private static final List<String> TABLES = List.of("csv", "tsv", "xlsx", "xlsm", "xls");
    private static final String FORMATS =
            "Clearline reads cases as MATPOWER .m and .mat, IEEE CDF, and PSS/E .raw and .rawx.";
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "clearline", "a saved study, which 'clearline gui' opens",
            "sav", "a binary PSS/E or PSLF file",
            "pwb", "a binary PowerWorld file",
            "xlsx", "a spreadsheet",
            "zip", "an archive",
            "gz", "an archive");

    private Cases() {}

    /** Opens a path, or for {@link #BUNDLED} the IEEE 118-bus market in its opening configuration. */
    public static OpenedCase open(String pathOrName) {
        return pathOrName.equalsIgnoreCase(BUNDLED) ? bundled() : open(InputFile.path(pathOrName));
    }

    /** Opens a file, telling its format by its content and, failing that, by its extension. */
    public static OpenedCase open(Path path) {
        Optional<RtsFolder> rts = RtsFolder.at(path);
        if (rts.isPresent()) {
            return rts.get().open();
        }
        String name = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return read(path.toString(), name, InputFile.extension(path), InputFile.bytes(path));
    }

    /** Whether a file is a case and not a table, as far as its extension and its first lines tell. */
    public static boolean isCase(Path path) {
        String extension = InputFile.extension(path);
        if (RtsFolder.at(path).isPresent()) {
            return true;
        } else if (TABLES.contains(extension)) {
            return false;
        } else if (EXTENSIONS.contains(extension) || OTHER_FORMATS.containsKey(extension)) {
            return true;
        }
        byte[] bytes = InputFile.bytes(path);
        if (MatVariables.isMat(bytes)) {
            return true;
        }
        TextFile file = TextFile.decode(path.toString(), bytes);
        return CdfCase.isCdf(file)
                || isJson(file)
                || isMatlab(file)
                || (RawTables.isRaw(file) && file.text().contains("END OF"));
    }

    static OpenedCase read(String fileName, String name, String extension, byte[] bytes) {
        GridBuilder grid = new GridBuilder(fileName, name);
        if (MatVariables.isMat(bytes) || extension.equals("mat")) {
            return MatpowerCase.read(MatVariables.read(fileName, bytes), grid);
        } else if (OTHER_FORMATS.containsKey(extension)) {
            throw new InputException(
                    fileName + " is " + OTHER_FORMATS.get(extension) + ", not a case file. " + FORMATS);
        }
        TextFile file = TextFile.decode(fileName, bytes);
        file.notices().forEach(grid::notice);
        grid.quote(file);
        if (CdfCase.isCdf(file) || extension.equals("cdf")) {
            return CdfCase.read(file, grid);
        } else if (isJson(file) || extension.equals("rawx")) {
            return PsseCase.read(new RawxTables(file, grid), grid);
        } else if (extension.equals("m") || isMatlab(file)) {
            return MatpowerCase.read(Script.evaluate(file), grid);
        } else if (extension.equals("raw") || (RawTables.isRaw(file) && !TABLES.contains(extension))) {
            return PsseCase.read(new RawTables(file, grid), grid);
        }
        throw grid.at(1).error("this is not the start of a case in a known format. " + FORMATS);
    }

    private static boolean isJson(TextFile file) {
        return file.text().stripLeading().startsWith("{");
    }

    private static boolean isMatlab(TextFile file) {
        return file.text().contains("baseMVA");
    }

    private static OpenedCase bundled() {
        OpenedCase market = resource("ieee118-market.m");
        List<String> notices = new ArrayList<>(market.notices());
        notices.add(0, "The offers and ratings of the bundled IEEE 118-bus case are synthetic.");
        return new OpenedCase(market.grid(), resource("ieee118-committed.m").configuration(), notices);
    }

    private static OpenedCase resource(String file) {
        try (InputStream in = Objects.requireNonNull(Cases.class.getResourceAsStream("/org/clearline/cases/" + file))) {
            return read(file, BUNDLED, "m", in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
