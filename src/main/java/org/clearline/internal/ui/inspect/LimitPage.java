package org.clearline.internal.ui.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Limit;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.Target;
import org.clearline.internal.plot.map.Focus;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Focuses;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.results.Results;

/** A limit after an outage, a contingency or an interface: its flows, its worth and the prices that it moves. */
final class LimitPage {
    private static final int MOST_LOADED = 8;

    private LimitPage() {}

    static void fill(PageBuilder sheet, Results results, Element element) {
        ClearedScenario shown = results.shown();
        Target.OfLimit chosen = element.limit().orElseThrow();
        Optional<Focus> focus = Focuses.of(shown, chosen);
        if (focus.isEmpty()) {
            sheet.note("It is not among the limits of the scenario on show.");
            return;
        }
        List<LimitReading> limits = shown.rules().limitsOf(element);
        boolean whole = chosen.branch() < 0 && !chosen.isInterface();
        if (whole) {
            sheet.limits(
                    Term.SHADOW_PRICE.phrase(
                            shown.solution().isPresent() ? "Binding limits, by shadow price" : "Limits in the way"),
                    limits);
        } else {
            flows(sheet, shown, chosen, focus.get());
            limits.forEach(it -> {
                sheet.relief(Term.OVERLOAD.phrase(), it.overloadMw());
                sheet.fact(Term.SHADOW_PRICE.phrase(), it.shadowPrice(), 2, "$/MWh");
                sheet.fact(Term.RENT.phrase(), it.rent(), 0, "$/h");
            });
            history(sheet, results, element);
        }
        if (shown.diagnosis().isPresent()) {
            sheet.note((limits.isEmpty() || whole ? "" : "It stands in the way. ")
                    + "An infeasible scenario has no flows.");
        }
        focus.get().after().ifPresent(after -> mostLoaded(sheet, after));
        busesMoved(sheet, results, limits);
        sheet.heading(Phrase.of(chosen.isInterface() ? "Branch flows, from-to" : "Flows before the outage"));
        sheet.list(
                Stream.concat(focus.get().branches().stream(), chosen.outage().stream())
                        .map(Element::branch)
                        .toList(),
                it -> shown.readings().flowMw().get(it.index()),
                1,
                "MW");
    }

    /** The chart of the prices that some binding limits move, or a note that there are none. */
    static void busesMoved(PageBuilder sheet, Results results, List<LimitReading> limits) {
        boolean stale = results.showsStale();
        results.shown().solution().ifPresent(solution -> {
            if (limits.isEmpty()) {
                sheet.note("It has no shadow price, so it moves no LMP.");
            } else {
                String name = limits.size() == 1 ? limits.get(0).name() : limits.size() + " limits together";
                sheet.add(new Page.Plotted(
                        Page.Slot.BRANCH_BUSES_MOVED,
                        270,
                        () -> BarCharts.busesMoved(
                                        solution,
                                        limits.stream().map(LimitReading::limit).toList())
                                .titled("Buses moved", name)
                                .staleIf(stale)));
            }
        });
    }

    /** How often an element's own limit bound in the comparison, and whether ITS mistook it in the scenario on show. */
    static void history(PageBuilder sheet, Results results, Element element) {
        results.runner().finished().get().ifPresent(finished -> {
            double share = finished.bindingShares().all().stream()
                    .filter(it ->
                            Element.of(it.limit(), finished.market().grid()).equals(element))
                    .mapToDouble(BindingShares.Frequent::share)
                    .sum();
            boolean stale = results.runner().stale().get();
            boolean rating = element.limit().isEmpty()
                    && !finished.inputs().rules().added().isEmpty();
            String name = (rating ? "Rating binds" : "Binds") + " in Run" + (stale ? " (stale)" : "");
            sheet.fact(Term.BINDING.phrase(name), 100 * share, 1, "%");
        });
        Grid grid = results.shown().grid();
        Predicate<Limit> own = limit -> Element.of(limit, grid).equals(element)
                || element.equals(Element.branch(limit.subject().branch()));
        results.shown().compared().flatMap(ClearedScenario.Compared::paper).ifPresent(paper -> {
            paper.missed().stream()
                    .filter(own)
                    .forEach(limit ->
                            sheet.note(Term.MISIDENTIFIED.phrase("ITS missed the limit of " + limit.name(grid) + ".")));
            paper.invented().stream()
                    .filter(own)
                    .forEach(limit -> sheet.note(
                            Term.MISIDENTIFIED.phrase("ITS invented the limit of " + limit.name(grid) + ".")));
        });
    }

    private static void flows(PageBuilder sheet, ClearedScenario shown, Target.OfLimit chosen, Focus focus) {
        Focuses.interfaceOf(shown.rules().interfaces(), chosen)
                .ifPresent(it -> sheet.fact("Flow", Focuses.flowMw(shown, it), 1, "MW"));
        focus.after().ifPresent(after -> {
            sheet.fact("Flow after the outage", after.flowMw().get(chosen.branch()), 1, "MW");
            sheet.fact(
                    Term.EMERGENCY_FACTOR.phrase("Limit after an outage"),
                    after.limitMw().get(chosen.branch()),
                    1,
                    "MW");
        });
    }

    private static void mostLoaded(PageBuilder sheet, Focus.After after) {
        sheet.heading(Term.CONTINGENCY.phrase("Most loaded after the outage"));
        IntStream.range(0, after.flowMw().size())
                .filter(k -> after.loading(k) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -after.loading(k)))
                .limit(MOST_LOADED)
                .forEach(k -> sheet.list(List.of(Element.branch(k)), it -> 100 * after.loading(k), 1, "%"));
    }
}
