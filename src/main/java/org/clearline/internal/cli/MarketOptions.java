package org.clearline.internal.cli;

import java.nio.file.Path;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.store.CaseOrStudy;
import org.clearline.internal.io.tables.CaseOffers;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.ClearingJob;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

    @Mixin
    RuleOptions rules;

    /** A path, or the bundled case's name. */
    abstract String source();

    /**
     * Reads the case or saved study, attaches any offers, adds the rules that the options ask for and prints the
     * notices. The case that it returns can be cleared.
     */
    final OpenedCase open() {
        return completed(CaseOrStudy.open(source()));
    }

    /** As {@link #open}, for a case that has been read. */
    final OpenedCase completed(OpenedCase read) {
        OpenedCase opened = syntheticOffers ? CaseOffers.synthetic(read) : read;
        opened = offers == null ? opened : CaseOffers.attach(opened, offers);
        if (!opened.grid().hasOffers()) {
            throw new InputException(source()
                    + (opened.grid().units().isEmpty()
                            ? " has no generating units, so there is no market to clear."
                            : " has no offers. Attach a table with --offers FILE, or use --synthetic-offers."));
        }
        opened = rules.applyTo(opened, source());
        opened.notices().forEach(this::notice);
        return opened;
    }

    /** Prints a notice on standard error. */
    final void notice(String sentence) {
        command.commandLine().getErr().println("Note: " + sentence);
    }

    /** The job of clearing the case in its own configuration. */
    final ClearingJob job(OpenedCase opened, Noise noise, Approach approach) {
        return new ClearingJob(opened.grid(), opened.configuration(), opened.rules(), noise, approach);
    }

    /** The market of the case in its own configuration. */
    final Market market(OpenedCase opened) {
        return noticing(Market.of(opened.grid(), opened.configuration(), opened.rules()));
    }

    /** Prints a market's notices, and returns it. */
    final Market noticing(Market market) {
        market.notices().forEach(this::notice);
        return market;
    }
}
