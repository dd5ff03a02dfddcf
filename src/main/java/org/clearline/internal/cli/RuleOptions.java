package org.clearline.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.tables.InterfacesTable;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set a market's rules. Each one that is given replaces a saved study's setting. */
final class RuleOptions {
    private static final String FROM_CASE = "case";

    @Option(
            names = "--voll",
            paramLabel = "PRICE",
            converter = NumberConverters.Price.class,
            description = "Value of lost load in $/MWh: load is shed at this price.")
    @Nullable
    Double voll;

    @Option(
            names = "--interfaces",
            paramLabel = "case|FILE",
            description = "Limits on sums of flows: the case's own, or a table of name,branches,min_mw,max_mw.")
    @Nullable
    String interfaces;

    /** The case with these rules in force. */
    OpenedCase applyTo(OpenedCase opened, String source) {
        OpenedCase ruled =
                voll == null ? opened : opened.withRules(opened.rules().withLostLoadAt(voll));
        if (FROM_CASE.equals(interfaces)) {
            ruled = ruled.with(opened.defined()
                    .find(Interfaces.class)
                    .orElseThrow(() -> new InputException(source
                            + " defines no interfaces. Give --interfaces a table of name,branches,min_mw,max_mw.")));
        } else if (interfaces != null) {
            List<String> notices = new ArrayList<>();
            ruled = ruled.with(InterfacesTable.read(InputFile.path(interfaces), opened.grid(), notices::add))
                    .noticing(notices);
        }
        return ruled;
    }
}
