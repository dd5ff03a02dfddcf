package org.clearline.internal.plot.map;

import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.ColourScale;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.plot.Target;
import org.clearline.internal.support.Values;

/** Draws one panel's network from the ground up: contour, units, lines, what is marked on them, and buses. */
final class NetworkPainter {
    private static final double ARROW_ROOM = 16;

    private final Sheet sheet;
    private final MapContent content;
    private final Grid grid;
    private final Panel panel;
    private final Symbols symbols;

    NetworkPainter(Sheet sheet, Panel panel, Symbols symbols) {
        this.sheet = sheet;
        this.panel = panel;
        this.symbols = symbols;
        content = sheet.content;
        grid = content.grid;
    }

    void paint(Optional<Target> selected) {
        List<Color> colours = content.scale.colours(symbols.theme);
        if (content.has(Layer.CONTOUR) && panel.shade().size() > 0) {
            new Contour(sheet, panel.shade()).paint(symbols.g, colours, symbols.theme);
        }
        Marked marked = Marked.in(content, panel);
        shown(marked.frequent())
                .forEach(k -> symbols.frequency(sheet.route(k), marked.share().get(k)));
        Stream.concat(
                        selected.map(content::linkOf).stream(),
                        content.data.focus().stream()
                                .flatMap(it -> Stream.concat(it.branches().stream(), it.outage().stream())))
                .filter(link -> link >= 0)
                .forEach(
                        link -> symbols.stroke(sheet.route(link), PlotTheme.fade(symbols.theme.selection(), 0.55), 14));
        if (content.has(Layer.UNITS)) {
            units();
        }
        lines(marked.lost());
        otherLinks();
        marks(marked);
        buses(colours);
        for (int bus : marked.shortBuses()) {
            symbols.shortfall(
                    sheet.x[bus], sheet.y[bus], marked.shortfallMw().get(bus) > 0, Math.max(0.6, sheet.weight));
        }
        if (selected.orElse(null) instanceof Target.OfBus bus) {
            Shape ring = Symbols.disc(sheet.x[bus.bus()], sheet.y[bus.bus()], Math.max(8, sheet.busRadius + 4.5));
            symbols.stroke(ring, symbols.theme.background(), 5.5);
            symbols.stroke(ring, symbols.theme.selection(), 3);
        }
    }

    private Stream<Integer> shown(List<Integer> branches) {
        return branches.stream().filter(sheet::showsLink);
    }

    private void lines(List<Integer> lost) {
        boolean flows = content.has(Layer.FLOWS) && panel.solution().isPresent();
        Map<Integer, List<Integer>> byClass = IntStream.range(0, grid.branches().size())
                .filter(k -> grid.isClosed(k) && !lost.contains(k) && sheet.showsLink(k))
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> flows ? Symbols.loadingClass(panel.loading().get(k)) : 0,
                        TreeMap::new,
                        Collectors.toList()));
        byClass.forEach((loadingClass, branches) -> {
            symbols.linePen(loadingClass, sheet.weight);
            for (int k : branches) {
                symbols.g.draw(sheet.route(k));
                double flow = flows ? panel.flowMw().get(k) : 0;
                if (Math.abs(flow) > 0.005
                        && sheet.spacing > ARROW_ROOM
                        && sheet.length(k) > ARROW_ROOM + 2 * sheet.busRadius) {
                    symbols.arrow(sheet.middle(k), sheet.heading(k, flow), sheet.weight * (3.4 + 0.8 * loadingClass));
                }
            }
        });
    }

    /** Branches that are out, and DC lines. */
    private void otherLinks() {
        int branches = grid.branches().size();
        Values sent = panel.solution().map(Solution::sentMw).orElse(Values.EMPTY);
        for (int link = 0; link < content.lane.length; link++) {
            boolean open = link < branches
                    ? !grid.isClosed(link)
                    : !grid.dcLines().get(link - branches).inService();
            if (open && sheet.showsLink(link)) {
                symbols.out(sheet.route(link), sheet.middle(link), Math.max(2.5, 4.5 * sheet.weight));
            } else if (link >= branches && sheet.showsLink(link)) {
                symbols.dcLine(sheet.route(link));
                if (content.has(Layer.FLOWS) && sent.size() > 0 && Math.abs(sent.get(link - branches)) > 0.005) {
                    symbols.arrow(sheet.middle(link), sheet.heading(link, sent.get(link - branches)), 5);
                }
            }
        }
    }

    private void marks(Marked marked) {
        shown(marked.overloaded()).forEach(k -> symbols.overloaded(sheet.route(k), sheet.weight));
        marked.binding().forEach((k, price) -> {
            if (sheet.showsLink(k)) {
                symbols.binding(
                        sheet.route(k),
                        sheet.middle(k),
                        sheet.heading(k, panel.flowMw().get(k)),
                        price / content.largestShadowPrice,
                        sheet.weight,
                        panel.overloadMw().get(k) > 0);
            }
        });
        for (Limit limit : marked.interfaces()) {
            boolean over = panel.relief().overloads().stream()
                    .anyMatch(it -> it.limit().equals(limit));
            shown(limit.branches()).forEach(k -> symbols.crossed(sheet.middle(k), sheet.heading(k, 1), over));
        }
        shown(marked.lost()).forEach(k -> symbols.stroke(sheet.route(k), symbols.theme.text(), 1.2, 2, 4));
        shown(marked.missed()).forEach(k -> symbols.missed(sheet.route(k)));
        shown(marked.invented()).forEach(k -> symbols.invented(sheet.route(k)));
        shown(marked.blocking()).forEach(k -> symbols.blocking(sheet.route(k)));
        shown(marked.outages()).forEach(k -> symbols.outage(sheet.middle(k), Math.max(3.5, 5.5 * sheet.weight)));
        shown(marked.lost()).forEach(k -> symbols.outage(sheet.middle(k), 7));
    }

    private void units() {
        for (int bus = 0; bus < sheet.x.length; bus++) {
            double mw = panel.outputMw().get(bus);
            if (!Double.isNaN(mw) && sheet.showsBus(bus, 30)) {
                symbols.unit(sheet.x[bus], sheet.y[bus], sheet.unitRadius(mw));
            }
        }
    }

    private void buses(List<Color> colours) {
        for (int bus = 0; bus < sheet.x.length; bus++) {
            if (sheet.showsBus(bus, 10)) {
                double value =
                        panel.shade().size() == 0 ? Double.NaN : panel.shade().get(bus);
                Color colour = Double.isNaN(value)
                        ? null
                        : colours.get((int) Math.round(content.scale.place(value) * (ColourScale.STEPS - 1)));
                symbols.bus(sheet.x[bus], sheet.y[bus], sheet.busRadius, colour);
            }
        }
    }
}
