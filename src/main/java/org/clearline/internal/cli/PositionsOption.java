package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.tables.PositionsTable;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Portfolio;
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

    Portfolio of(Grid grid, List<Hub> hubs, Consumer<String> notices) {
        return file == null ? Portfolio.NONE : PositionsTable.read(file, grid, hubs, notices);
    }
}
