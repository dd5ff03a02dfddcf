package org.clearline.internal.ui.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Relief;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.whatif.Change;

/** Collects the items of a {@link Page}. */
final class PageBuilder {
    private static final int MOST_LINKS = 12;

    private final Grid grid;
    private final List<Page.Item> items = new ArrayList<>();

    PageBuilder(Grid grid) {
        this.grid = grid;
    }

    List<Page.Item> items() {
        return List.copyOf(items);
    }

    void add(Page.Item item) {
        items.add(item);
    }

    void heading(Phrase heading) {
        add(new Page.Heading(heading));
    }

    void note(String text) {
        note(Phrase.of(text));
    }

    void note(Phrase words) {
        add(new Page.Note(words));
    }

    /** A named figure, left out if it is NaN. */
    void fact(Phrase name, double value, int decimals, String unit) {
        if (!Double.isNaN(value)) {
            add(new Page.Fact(name, NumberText.fixed(value, decimals), unit));
        }
    }

    void fact(String name, double value, int decimals, String unit) {
        fact(Phrase.of(name), value, decimals, unit);
    }

    /** MW that are shed, curtailed or beyond a limit; left out if there are none. */
    void relief(Phrase name, double mw) {
        if (mw > 0) {
            fact(
                    name.in(name.term().equals(Optional.of(Term.CURTAILED)) ? Tone.WARNING : Tone.DANGER),
                    mw,
                    mw < 0.05 ? 6 : 1,
                    "MW");
        }
    }

    /** The difference of the figure above from the baseline's, left out if it is NaN. */
    void change(double value, int decimals, String unit) {
        if (!Double.isNaN(value)) {
            add(new Page.Fact(
                    Term.BASELINE.phrase("   against the baseline").in(Tone.ACCENT),
                    NumberText.signed(value, decimals),
                    unit));
        }
    }

    /** A link and a figure for each of the first elements, and a count of the rest. */
    void list(List<Element> elements, ToDoubleFunction<Element> value, int decimals, String unit) {
        elements.stream().limit(MOST_LINKS).forEach(element -> {
            double figure = value.applyAsDouble(element);
            boolean known = !Double.isNaN(figure);
            add(new Page.Fact(link(element), known ? NumberText.fixed(figure, decimals) : "", known ? unit : ""));
        });
        more(elements.size());
    }

    /** Under a heading, the elements that have any MW, the largest first; nothing if none has. */
    void largest(Phrase heading, Values mw, IntFunction<Element> element) {
        List<Element> some = IntStream.range(0, mw.size())
                .filter(i -> Math.abs(mw.get(i)) > Certificate.TOLERANCE)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(mw.get(i))))
                .map(element::apply)
                .toList();
        if (!some.isEmpty()) {
            heading(heading);
            list(some, it -> mw.get(it.index()), 1, "MW");
        }
    }

    /** Under a heading, a link to each of the first limits, with its shadow price; nothing if there are none. */
    void limits(Phrase heading, List<LimitReading> limits) {
        if (!limits.isEmpty()) {
            heading(heading);
            Map<Element, Double> prices = new LinkedHashMap<>();
            limits.forEach(it -> prices.put(it.element(), it.shadowPrice()));
            list(List.copyOf(prices.keySet()), it -> prices.getOrDefault(it, Double.NaN), 2, "$/MWh");
        }
    }

    /** Under a heading, a link to the limit that each overload exceeds most; nothing if there are none. */
    void overloads(List<Relief.Overload> overloads) {
        if (!overloads.isEmpty()) {
            heading(Term.OVERLOAD.phrase("Overloads"));
            Map<Element, Double> mw = new LinkedHashMap<>();
            overloads.forEach(it -> mw.put(Element.of(it.limit(), grid), it.mw()));
            list(List.copyOf(mw.keySet()), it -> mw.getOrDefault(it, Double.NaN), 1, "MW");
        }
    }

    void changes(List<Change> changes) {
        changes.stream()
                .limit(MOST_LINKS)
                .forEach(it -> note(it.element()
                        .map(element -> Phrase.link(it.text(), element))
                        .orElse(Phrase.of(it.text()))));
        more(changes.size());
    }

    private Phrase link(Element element) {
        if (element.kind() != Element.Kind.UNIT) {
            return Phrase.link(element.title(grid), element);
        }
        Unit unit = grid.units().get(element.index());
        String more = unit.name().isBlank()
                ? " at bus " + grid.buses().get(unit.bus()).number()
                : " (" + unit.name().strip() + ")";
        return Phrase.link(element.title(grid) + more, element);
    }

    private void more(int all) {
        if (all > MOST_LINKS) {
            note("and " + NumberText.fixed(all - MOST_LINKS, 0) + " more");
        }
    }
}
