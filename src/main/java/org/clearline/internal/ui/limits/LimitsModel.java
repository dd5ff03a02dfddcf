package org.clearline.internal.ui.limits;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.PriceParts;
import org.clearline.internal.plot.Target;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Outages;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Selection;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Focuses;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.results.Results;

/** The rows of the Limits tab for the scenario on show, with no window. */
final class LimitsModel {
    private final Results results;
    private final Selection selection;
    private final Latest solving;
    private final ReadOnlyObjectWrapper<Optional<Factors>> factors = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<Element> wanted = Optional.empty();

    /**
     * One contingency.
     *
     * @param limits those that bind after it, or stand in the way
     */
    record OutageRow(
            String name,
            List<Integer> branches,
            String state,
            Optional<Element> element,
            double lostMw,
            List<LimitReading> limits) {}

    /** One interface, with its limit if that binds. */
    record InterfaceRow(Interfaces.Interface it, double flowMw, Optional<LimitReading> binding) {
        Element element() {
            return Element.of(Target.OfLimit.ofInterface(it.name()));
        }

        /** A figure of its limit, which is 0 if that does not bind. */
        double figure(ToDoubleFunction<LimitReading> figure) {
            return binding.isPresent() ? figure.applyAsDouble(binding.get()) : Double.isNaN(flowMw) ? Double.NaN : 0;
        }
    }

    /** A zone with its requirement, or a unit with the most that it offers. */
    record ReserveRow(
            String name,
            Optional<Element> element,
            String members,
            double requiredMw,
            double offeredMw,
            double offer,
            double heldMw,
            double price) {}

    /** By bus, the shift factors on a limit, and its part of the price. */
    record Factors(Grid grid, LimitReading on, Values shiftFactor, Values pricePart) {}

    LimitsModel(Workspace workspace, Results results) {
        this.results = results;
        selection = workspace.selection();
        solving = workspace.jobs().latest();
        selection
                .element()
                .addListener((property, was, is) -> is.filter(
                                it -> !results.shown().rules().limitsOf(it).isEmpty())
                        .ifPresent(this::choose));
        results.scenarios().shown().subscribe(shown -> solve());
    }

    List<LimitReading> limits() {
        return results.shown().rules().limits();
    }

    /** Those with the dearest limits come first. */
    List<OutageRow> contingencies() {
        ClearedScenario shown = results.shown();
        Map<Integer, List<LimitReading>> limits = limits().stream()
                .collect(Collectors.groupingBy(it -> it.limit().id().outage()));
        return shown.rules().outages().stream()
                .flatMap(outages -> IntStream.range(0, outages.all().size())
                        .mapToObj(o -> outage(shown, outages, o, limits.getOrDefault(o, List.of()))))
                .sorted(Comparator.comparingDouble(row -> row.limits().isEmpty()
                        ? 1
                        : -row.limits().stream()
                                .mapToDouble(LimitReading::shadowPrice)
                                .filter(Double::isFinite)
                                .sum()))
                .toList();
    }

    List<InterfaceRow> interfaces() {
        ClearedScenario shown = results.shown();
        return shown.rules().interfaces().stream()
                .map(it -> new InterfaceRow(
                        it,
                        Focuses.flowMw(shown, it),
                        shown.rules().limitsOf(Element.of(Target.OfLimit.ofInterface(it.name()))).stream()
                                .findFirst()))
                .toList();
    }

    /** The zones, and then the units that offer reserve. */
    List<ReserveRow> reserves() {
        ClearedScenario shown = results.shown();
        return shown.rules().rules().find(Reserves.class).stream()
                .flatMap(rule -> Stream.concat(
                        IntStream.range(0, rule.zones().size()).mapToObj(z -> zone(shown, rule, z)),
                        rule.bids().stream().map(bid -> bid(shown, rule, bid))))
                .toList();
    }

    /** Those of the binding limit that was last selected or chosen, or else of the dearest. They follow from the background. */
    ReadOnlyObjectProperty<Optional<Factors>> factors() {
        return factors.getReadOnlyProperty();
    }

    void choose(Element limit) {
        wanted = Optional.of(limit);
        solve();
    }

    private void solve() {
        ClearedScenario shown = results.shown();
        Optional<LimitReading> chosen = limits().stream()
                .filter(it -> wanted.equals(Optional.of(it.element())))
                .findFirst()
                .or(() ->
                        wanted.flatMap(it -> shown.rules().limitsOf(it).stream().findFirst()))
                .or(() -> limits().stream().findFirst());
        solving.abandon();
        if (chosen.isEmpty() || shown.solution().isEmpty()) {
            factors.set(Optional.empty());
            return;
        }
        solving.submit(
                () -> {
                    PriceParts parts = new PriceParts(shown.solution().orElseThrow());
                    Limit limit = chosen.get().limit();
                    return Optional.of(
                            new Factors(shown.grid(), chosen.get(), parts.shiftFactors(limit), parts.from(limit)));
                },
                factors::set,
                why -> factors.set(Optional.empty()));
    }

    private static OutageRow outage(ClearedScenario shown, Outages outages, int place, List<LimitReading> limits) {
        Target.OfLimit target = Focuses.contingency(outages, place, shown.grid());
        List<Integer> branches = outages.all().get(place).branches();
        boolean enforced = outages.status(place) == Outages.Status.ENFORCED;
        String state = limits.stream()
                .max(Comparator.comparingDouble(LimitReading::overloadMw))
                .map(LimitReading::state)
                .orElse(
                        enforced
                                ? "enforced"
                                : "not enforced: it " + outages.status(place).reason());
        return new OutageRow(
                target.name(),
                branches,
                state,
                enforced
                        ? Optional.of(Element.of(target))
                        : branches.stream().findFirst().map(Element::branch),
                branches.stream()
                        .mapToDouble(k -> Math.abs(shown.readings().flowMw().get(k)))
                        .sum(),
                limits);
    }

    private static ReserveRow zone(ClearedScenario shown, Reserves rule, int place) {
        Reserves.Zone zone = rule.zones().get(place);
        return new ReserveRow(
                "Zone " + zone.name(),
                Optional.empty(),
                "units " + numbers(zone.units()),
                zone.requirementMw(),
                Double.NaN,
                Double.NaN,
                zone.units().stream()
                        .distinct()
                        .mapToDouble(shown.rules().reserveMw()::get)
                        .sum(),
                shown.solution()
                        .map(it -> Math.abs(it.shadowPrices().of(Limit.Id.of(Reserves.KIND, place))))
                        .orElse(Double.NaN));
    }

    private static ReserveRow bid(ClearedScenario shown, Reserves rule, Reserves.Bid bid) {
        int unit = bid.unit();
        boolean runs = shown.configuration().isRunning(unit);
        String zones = rule.zones().stream()
                .filter(zone -> zone.units().contains(unit))
                .map(zone -> "zone " + zone.name())
                .collect(Collectors.joining(", "));
        return new ReserveRow(
                "Unit " + (unit + 1) + (runs ? "" : " (off)"),
                Optional.of(Element.unit(unit)),
                zones,
                Double.NaN,
                bid.maxMw(),
                bid.price(),
                shown.rules().reserveMw().get(unit),
                runs ? shown.rules().reservePrice().get(unit) : Double.NaN);
    }

    /** Indices as numbers from 1, as files have them. */
    static String numbers(List<Integer> indices) {
        return indices.stream().map(index -> Integer.toString(index + 1)).collect(Collectors.joining(" "));
    }
}
