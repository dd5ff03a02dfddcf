package org.clearline.internal.cli;

import java.util.List;
import java.util.function.Consumer;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.tables.HubsTable;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Market;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --hubs}. */
final class HubsOption {
    private static final String AREAS = "areas";

    @Option(
            names = "--hubs",
            paramLabel = "areas|FILE",
            description = "Also price hubs: a zone for each of the case's areas, or a table of hub,bus,weight.")
    @Nullable
    String source;

    /** The hubs asked for, or else a saved study's own. */
    List<Hub> of(OpenedCase opened, Market market, Consumer<String> notices) {
        List<Hub> hubs = source == null
                ? opened.hubs()
                : source.equals(AREAS)
                        ? Hub.ofAreas(opened.grid(), opened.configuration().loadMw())
                        : HubsTable.read(InputFile.path(source), opened.grid(), notices);
        hubs.forEach(hub -> hub.notice(market).ifPresent(notices));
        return hubs;
    }
}
