package org.clearline.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.outages.ContingencyFile;
import org.clearline.internal.io.tables.InterfacesTable;
import org.clearline.internal.io.tables.ReservesTable;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set a market's rules. Each one that is given replaces a saved study's setting. */
final class RuleOptions {
    private static final String EVERY_BRANCH = "n-1";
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

    @Option(
            names = "--contingencies",
            paramLabel = "n-1|FILE",
            description =
                    "Outages that the dispatch must stand: every single branch, or a table of name,branches, a MATPOWER change table or a PSS/E .con file.")
    @Nullable
    String contingencies;

    @Option(
            names = "--emergency-factor",
            paramLabel = "F",
            converter = NumberConverters.Factor.class,
            description = "Multiplies the ratings that hold after an outage (default: 1).")
    @Nullable
    Double emergencyFactor;

    @Option(
            names = "--overload-price",
            paramLabel = "PRICE",
            converter = NumberConverters.Price.class,
            description = "In $/MWh: limits on flow may be exceeded at this price.")
    @Nullable
    Double overloadPrice;

    @Option(
            names = "--reserves",
            paramLabel = "case|FILE",
            description = "Zonal reserves: the case's own, or a table of zone,requirement_mw,units,price,max_mw.")
    @Nullable
    String reserves;

    @Option(names = "--losses", description = "Prices marginal losses.")
    boolean losses;

    private boolean everyBranchAssumed;

    /** Has {@code n-1} stand where neither an option nor a saved study gives contingencies. */
    void assumeEveryBranch() {
        everyBranchAssumed = true;
    }

    /** The case with these rules in force. */
    OpenedCase applyTo(OpenedCase opened, String source) {
        List<String> notices = new ArrayList<>();
        Rules rules = opened.rules();
        rules = voll == null ? rules : rules.withLostLoadAt(voll);
        rules = overloadPrice == null ? rules : rules.withOverloadsAt(overloadPrice);
        rules = losses ? rules.with(Losses.NOMINAL) : rules;
        if (interfaces != null) {
            rules = rules.with(
                    interfaces.equals(FROM_CASE)
                            ? defined(opened, Interfaces.class, source, "interfaces")
                            : InterfacesTable.read(InputFile.path(interfaces), opened.grid(), notices::add));
        }
        if (reserves != null) {
            rules = rules.with(
                    reserves.equals(FROM_CASE)
                            ? defined(opened, Reserves.class, source, "reserves")
                            : ReservesTable.read(InputFile.path(reserves), opened.grid(), notices::add));
        }
        return opened.withRules(secured(rules, opened.grid(), notices)).noticing(notices);
    }

    private Rules secured(Rules rules, Grid grid, List<String> notices) {
        Optional<Contingencies> kept = rules.find(Contingencies.class);
        if (contingencies == null && kept.isEmpty() && !everyBranchAssumed) {
            if (emergencyFactor != null) {
                throw new InputException("--emergency-factor applies after outages, so it needs --contingencies.");
            }
            return rules;
        }
        Contingencies asked = kept.orElse(Contingencies.N_MINUS_ONE);
        if (contingencies != null) {
            asked = contingencies.equalsIgnoreCase(EVERY_BRANCH)
                    ? Contingencies.N_MINUS_ONE
                    : ContingencyFile.read(InputFile.path(contingencies), grid, notices::add);
        }
        return rules.with(asked.withEmergencyFactor(
                emergencyFactor != null
                        ? emergencyFactor
                        : kept.map(Contingencies::emergencyFactor).orElse(1.0)));
    }

    private static <R extends Rule> R defined(OpenedCase opened, Class<R> kind, String source, String what) {
        return opened.defined(kind, what, fault -> source + ": " + fault + " Give --" + what + " a table instead.");
    }
}
