package org.clearline.internal.plot.map;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.market.Limit;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.Target;

/** Writes on one panel: tags on what is singled out, then as many bus labels as the zoom has room for. */
final class LabelPainter {
    private static final double EVERY_LABEL = 20;
    private static final double WITH_VALUES = 95;
    private static final double WITH_NAMES = 170;
    private static final double AREA_OF_A_TAG = 9000;

    private final Sheet sheet;
    private final MapContent content;
    private final Panel panel;
    private final Symbols symbols;
    private final Lettering lettering;

    LabelPainter(Sheet sheet, Panel panel, Symbols symbols) {
        this.sheet = sheet;
        this.panel = panel;
        this.symbols = symbols;
        content = sheet.content;
        lettering = new Lettering(symbols, sheet.area);
    }

    void paint(Optional<Target> selected) {
        Marked marked = Marked.in(content, panel);
        Map<Integer, Tag> tags = lineTags(marked);
        for (int bus = 0; bus < sheet.x.length && sheet.spacing >= EVERY_LABEL; bus++) {
            if (sheet.showsBus(bus, 0)) {
                lettering.reserve(sheet.x[bus], sheet.y[bus], radius(bus) - 0.5, true);
            }
        }
        tags.keySet().stream().filter(k -> sheet.area.contains(sheet.middle(k))).forEach(this::keepClear);
        marked.outages().stream()
                .map(sheet::middle)
                .filter(sheet.area::contains)
                .forEach(at -> lettering.reserve(at.getX(), at.getY(), 6, false));
        marked.shortBuses().forEach(bus -> lettering.reserve(sheet.x[bus], sheet.y[bus], 8, false));
        content.data
                .focus()
                .filter(any -> panel.exact())
                .ifPresent(focus -> lettering.heading(focus.heading(), symbols.theme.selection()));
        int named = -1;
        if (selected.orElse(null) instanceof Target.OfBus bus && sheet.showsBus(bus.bus(), 0)) {
            named = bus.bus();
            lettering.reserve(sheet.x[named], sheet.y[named], Math.max(9, sheet.busRadius + 6), false);
            lettering.tag("Bus " + number(named), symbols.theme.selection(), at(named), -Math.PI / 2);
        }
        long most = Math.max(4, (long) (sheet.area.getWidth() * sheet.area.getHeight() / AREA_OF_A_TAG));
        marked.shortBuses().stream()
                .filter(bus -> sheet.showsBus(bus, 0))
                .limit(most / 2)
                .forEach(bus -> {
                    double mw = marked.shortfallMw().get(bus);
                    String text =
                            number(bus) + ": " + NumberText.significant(Math.abs(mw), 3) + " MW " + shortfallWord(mw);
                    lettering.tag(text, symbols.shortfallColour(mw > 0), at(bus), -Math.PI / 2);
                });
        tags.entrySet().stream()
                .filter(tag -> sheet.area.contains(sheet.middle(tag.getKey())))
                .limit(sheet.spacing < EVERY_LABEL ? most / 2 : most)
                .forEach(tag -> lettering.tag(
                        tag.getValue().text(),
                        tag.getValue().colour(),
                        sheet.middle(tag.getKey()),
                        sheet.heading(tag.getKey(), 1) - Math.PI / 2));
        if (content.has(Layer.LABELS)) {
            busLabels(named);
        }
        lettering.finish();
    }

    private String shortfallWord(double mw) {
        if (panel.solution().isPresent()) {
            return mw > 0 ? "shed" : "curtailed";
        }
        return mw > 0 ? "short" : "over";
    }

    private record Tag(String text, Color colour) {}

    /** Keeps text off a marked branch, its arrow and its two buses. */
    private void keepClear(int branch) {
        Point2D middle = sheet.middle(branch);
        lettering.reserve(middle.getX(), middle.getY(), 7, false);
        for (int bus : new int[] {content.from(branch), content.to(branch)}) {
            if (sheet.showsBus(bus, 0)) {
                lettering.reserve(sheet.x[bus], sheet.y[bus], sheet.busRadius, false);
            }
            double length = middle.distance(at(bus));
            for (double along = 6; along < Math.min(length, 90); along += 4) {
                double share = along / length;
                lettering.reserve(
                        middle.getX() + share * (sheet.x[bus] - middle.getX()),
                        middle.getY() + share * (sheet.y[bus] - middle.getY()),
                        1.5,
                        false);
            }
        }
    }

    /** One tag for each marked branch, in the colour of the first thing said of it. */
    private Map<Integer, Tag> lineTags(Marked marked) {
        Map<Integer, Tag> tags = new LinkedHashMap<>();
        marked.lost().forEach(k -> say(tags, k, content.grid.branchEnds(k) + " lost", symbols.theme.text()));
        marked.blocking()
                .forEach(
                        k -> say(tags, k, number(content.from(k)) + "-" + number(content.to(k)), symbols.theme.warm()));
        marked.missed().forEach(k -> say(tags, k, "missed", symbols.mistakeColour()));
        marked.invented().forEach(k -> say(tags, k, "invented", symbols.mistakeColour()));
        marked.overloaded()
                .forEach(k -> say(
                        tags,
                        k,
                        NumberText.significant(panel.overloadMw().get(k), 3) + " MW over",
                        symbols.theme.warm()));
        marked.binding().forEach((k, price) -> {
            // The price of an optimum's overload is the same everywhere.
            if (!panel.exact() || !marked.overloaded().contains(k)) {
                say(tags, k, dollars(price), symbols.theme.text());
            }
        });
        marked.interfaces().forEach(limit -> sayOfInterface(tags, limit));
        marked.frequent()
                .forEach(k -> say(tags, k, NumberText.percent(marked.share().get(k)), symbols.frequencyColour()));
        return tags;
    }

    private void sayOfInterface(Map<Integer, Tag> tags, Limit limit) {
        int branch = limit.branches().stream()
                .filter(k -> !tags.containsKey(k))
                .findFirst()
                .orElse(limit.branches().get(0));
        Optional<String> over = panel.relief().overloads().stream()
                .filter(it -> it.limit().equals(limit))
                .map(it -> NumberText.significant(it.mw(), 3) + " MW over · ")
                .findFirst();
        say(
                tags,
                branch,
                Names.limit(content.grid, limit) + ": " + over.orElse("") + dollars(panel.price(limit)),
                over.isPresent() ? symbols.theme.warm() : symbols.theme.text());
    }

    private static String dollars(double price) {
        return price < 0.005 ? "<$0.01" : "$" + NumberText.fixed(price, price < 100 ? 2 : 0);
    }

    private static void say(Map<Integer, Tag> tags, int branch, String text, Color colour) {
        tags.merge(
                branch, new Tag(text, colour), (first, next) -> new Tag(first.text() + " · " + text, first.colour()));
    }

    private void busLabels(int skipped) {
        double apart = sheet.spacing >= EVERY_LABEL ? 0 : 18 + 2 * (EVERY_LABEL - sheet.spacing);
        for (int bus : content.byImportance) {
            if (bus != skipped
                    && sheet.showsBus(bus, 0)
                    && !(apart > 0 && lettering.isTaken(sheet.x[bus], sheet.y[bus]))) {
                double towards = widestGap(bus);
                String number = number(bus);
                String full = number + detail(bus);
                if (!lettering.label(full, at(bus), radius(bus) + 2, towards, apart) && !full.equals(number)) {
                    lettering.label(number, at(bus), radius(bus) + 2, towards, apart);
                }
            }
        }
    }

    /** The direction from a bus that lies furthest from its lines. */
    private double widestGap(int bus) {
        double[] angles = content.neighbours.get(bus).stream()
                .mapToDouble(other -> Math.atan2(sheet.y[other] - sheet.y[bus], sheet.x[other] - sheet.x[bus]))
                .sorted()
                .toArray();
        double best = -Math.PI / 2;
        double widest = 0;
        for (int i = 0; i < angles.length; i++) {
            double gap = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i];
            if (gap > widest) {
                widest = gap;
                best = angles[i] + gap / 2;
            }
        }
        return best;
    }

    private String detail(int bus) {
        String name = content.grid.buses().get(bus).name().strip();
        String detail = sheet.spacing >= WITH_NAMES && !name.isEmpty() ? " " + name : "";
        if (sheet.spacing >= WITH_VALUES
                && panel.shade().size() > 0
                && !Double.isNaN(panel.shade().get(bus))) {
            double value = panel.shade().get(bus);
            detail += ": " + (content.scale.difference() ? NumberText.signed(value, 2) : NumberText.fixed(value, 2));
        }
        return detail;
    }

    private String number(int bus) {
        return Integer.toString(content.grid.buses().get(bus).number());
    }

    private double radius(int bus) {
        double mw = panel.outputMw().get(bus);
        return content.has(Layer.UNITS) && !Double.isNaN(mw) ? sheet.unitRadius(mw) : sheet.busRadius;
    }

    private Point2D at(int bus) {
        return new Point2D.Double(sheet.x[bus], sheet.y[bus]);
    }
}
