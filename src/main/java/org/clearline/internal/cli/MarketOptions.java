package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.tables.CaseOffers;
import org.clearline.internal.market.Market;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that make a market of a case; a subclass says how the case is named. */
abstract class MarketOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--offers", paramLabel = "FILE", description = "A table of offers, which replace the case's own.")
    @Nullable
    Path offers;

    @Option(names = "--synthetic-offers", description = "Give the units synthetic offers and limits.")
    boolean syntheticOffers;

    @Option(
            names = "--voll",
            paramLabel = "PRICE",
            converter = NumberConverters.Price.class,
            description = "Value of lost load in $/MWh: load is shed at this price.")
    @Nullable
    Double voll;

    /** A path, or the bundled case's name. */
    abstract String source();

    /** Reads the case, attaches any offers and prints the notices. The case that it returns can be cleared. */
    final OpenedCase open() {
        OpenedCase opened = Cases.open(source());
        opened = syntheticOffers ? CaseOffers.synthetic(opened) : opened;
        opened = offers == null ? opened : CaseOffers.attach(opened, offers);
        if (!opened.grid().hasOffers()) {
            throw new InputException(source()
                    + (opened.grid().units().isEmpty()
                            ? " has no generating units, so there is no market to clear."
                            : " has no offers. Attach a table with --offers FILE, or use --synthetic-offers."));
        }
        opened.notices().forEach(this::notice);
        return opened;
    }

    /** Prints a notice on standard error. */
    final void notice(String sentence) {
        command.commandLine().getErr().println("Note: " + sentence);
    }

    final OptionalDouble lostLoadPrice() {
        return voll == null ? OptionalDouble.empty() : OptionalDouble.of(voll);
    }

    /** The market of the case in its own configuration. */
    final Market market(OpenedCase opened) {
        return Market.of(opened.grid(), opened.configuration(), lostLoadPrice());
    }

    /** Opens the case and makes its market. */
    final Market market() {
        return market(open());
    }
}
