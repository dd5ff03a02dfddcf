package org.clearline.internal.io.store;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Outage;
import org.clearline.internal.rules.Reserves;

/**
 * A market's rules as a study file holds them, but for the value of lost load. The component names are the format:
 * change none. Each list has one item or none, and {@code overloadPrice} is infinite where limits are hard.
 */
record StoredRules(
        double overloadPrice,
        List<ContingenciesForm> contingencies,
        List<InterfacesForm> interfaces,
        List<ReservesForm> reserves,
        List<LossesForm> losses) {

    /** One item, or none where there is nothing to keep. */
    static List<StoredRules> of(Rules rules) {
        StoredRules stored = new StoredRules(
                rules.overloadPrice(),
                rules.find(Contingencies.class).map(ContingenciesForm::of).stream()
                        .toList(),
                rules.find(Interfaces.class).map(InterfacesForm::of).stream().toList(),
                rules.find(Reserves.class).map(ReservesForm::of).stream().toList(),
                rules.find(Losses.class).map(LossesForm::of).stream().toList());
        if (stored.forms().count() != rules.added().size()) {
            throw new IllegalStateException("a rule has no stored form: " + rules.added());
        }
        return rules.isPlain() ? List.of() : List.of(stored);
    }

    static Rules restore(List<StoredRules> stored, Grid grid) {
        Rules rules = Rules.NONE;
        for (StoredRules it : stored) {
            Stored.check(it.overloadPrice == Double.POSITIVE_INFINITY || isPrice(it.overloadPrice));
            rules = rules.withOverloadsAt(it.overloadPrice);
            for (Form form : it.forms().toList()) {
                rules = rules.with(form.restore(grid));
            }
        }
        return rules;
    }

    private Stream<Form> forms() {
        return Stream.of(contingencies, interfaces, reserves, losses).flatMap(List::stream);
    }

    private static boolean isPrice(double price) {
        return price >= 0 && Magnitude.PRICE.allows(price);
    }

    private static List<Integer> indices(List<Integer> indices, int count) {
        return Stored.each(indices, index -> Objects.checkIndex(index, count));
    }

    private interface Form {
        Rule restore(Grid grid);
    }

    /** With no outages, each branch alone. */
    record ContingenciesForm(List<OutageForm> outages, double emergencyFactor) implements Form {
        static ContingenciesForm of(Contingencies rule) {
            return new ContingenciesForm(
                    Stored.each(rule.listed(), it -> new OutageForm(it.name(), it.branches(), it.takesUnit())),
                    rule.emergencyFactor());
        }

        @Override
        public Rule restore(Grid grid) {
            Stored.check(emergencyFactor > 0 && Double.isFinite(emergencyFactor));
            int count = grid.branches().size();
            return new Contingencies(
                    Stored.each(outages, it -> new Outage(it.name(), indices(it.branches(), count), it.takesUnit())),
                    emergencyFactor);
        }
    }

    record OutageForm(String name, List<Integer> branches, boolean takesUnit) {}

    record InterfacesForm(List<InterfaceForm> all) implements Form {
        static InterfacesForm of(Interfaces rule) {
            return new InterfacesForm(
                    Stored.each(rule.all(), it -> new InterfaceForm(it.name(), it.branches(), it.minMw(), it.maxMw())));
        }

        @Override
        public Rule restore(Grid grid) {
            return new Interfaces(Stored.each(all, it -> it.restore(grid)));
        }
    }

    /** Branches are numbered from 1 here, so that a sign can give their direction. */
    record InterfaceForm(String name, List<Integer> branchNumbers, double minMw, double maxMw) {
        Interfaces.Interface restore(Grid grid) {
            Stored.check(minMw <= maxMw);
            branchNumbers.forEach(number ->
                    Objects.checkIndex(Math.abs(number) - 1, grid.branches().size()));
            return new Interfaces.Interface(name, branchNumbers, minMw, maxMw);
        }
    }

    record ReservesForm(List<ZoneForm> zones, List<BidForm> bids) implements Form {
        static ReservesForm of(Reserves rule) {
            return new ReservesForm(
                    Stored.each(rule.zones(), it -> new ZoneForm(it.name(), it.requirementMw(), it.units())),
                    Stored.each(rule.bids(), it -> new BidForm(it.unit(), it.price(), it.maxMw())));
        }

        @Override
        public Rule restore(Grid grid) {
            int count = grid.units().size();
            Stored.check(zones.stream().allMatch(it -> Magnitude.POWER.allows(it.requirementMw())));
            Stored.check(bids.stream().allMatch(it -> isPrice(it.price()) && it.maxMw() >= 0));
            Stored.check(bids.stream().map(BidForm::unit).distinct().count() == bids.size());
            return new Reserves(
                    Stored.each(
                            zones, it -> new Reserves.Zone(it.name(), it.requirementMw(), indices(it.units(), count))),
                    Stored.each(
                            bids,
                            it -> new Reserves.Bid(Objects.checkIndex(it.unit(), count), it.price(), it.maxMw())));
        }
    }

    record ZoneForm(String name, double requirementMw, List<Integer> units) {}

    record BidForm(int unit, double price, double maxMw) {}

    /** With no base flows, those of the nominal scenario. */
    record LossesForm(List<Double> baseFlowMw) implements Form {
        static LossesForm of(Losses rule) {
            return new LossesForm(Stored.list(rule.baseFlowMw()));
        }

        @Override
        public Rule restore(Grid grid) {
            Stored.check(
                    baseFlowMw.isEmpty() || baseFlowMw.size() == grid.branches().size());
            Stored.check(baseFlowMw.stream().allMatch(Double::isFinite));
            return new Losses(Stored.values(baseFlowMw));
        }
    }
}
