package org.clearline.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.results.PositionFiles;
import org.clearline.internal.io.tables.PositionsTable;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --positions}. */
final class PositionsOption {
    @Option(
            names = "--positions",
            paramLabel = "FILE",
            description = "Also value congestion rights: a table of name,source,sink,mw,kind.")
    @Nullable
    Path file;

    /** The positions asked for, whose table the results in {@code out} must not replace. */
    Portfolio of(Grid grid, List<Hub> hubs, Path out, Consumer<String> notices) {
        if (file == null) {
            return Portfolio.NONE;
        }
        Portfolio portfolio = PositionsTable.read(file, grid, hubs, notices);
        if (isSame(file, out.resolve(PositionFiles.POSITIONS))) {
            throw new InputException(
                    file + " would be replaced by the results' table of that name. Give --out another folder.");
        }
        return portfolio;
    }

    /** Whether a path that exists is the same file or folder as another. */
    static boolean isSame(Path input, Path output) {
        try {
            return Files.exists(output) && Files.isSameFile(input, output);
        } catch (IOException e) {
            throw InputFile.failure(input.toString(), e);
        }
    }
}
