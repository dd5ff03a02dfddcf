package org.clearline.internal.plot.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.ColourScale;
import org.clearline.internal.plot.Target;
import org.clearline.internal.support.Values;

/** All that a map shows, worked out once so that zooming and panning only draw. Immutable. */
public final class MapContent {
    final MapData data;
    final Grid grid;
    final Shading shading;
    final List<Panel> panels;
    final ColourScale scale;
    final double largestOutputMw;
    final double largestShadowPrice;
    /** By branch and then by DC line, how many lanes to the left of the straight way it runs. */
    final double[] lane;
    /** Bus indices in the order in which they earn a label. */
    final int[] byImportance;
    /** By bus, the far end of each of its links. */
    final List<List<Integer>> neighbours = new ArrayList<>();

    private final Set<Layer> layers;

    /** Falls back to prices where the data has nothing for the shading asked for. */
    public MapContent(MapData data, Shading wanted, Set<Layer> layers) {
        this.data = data;
        this.layers = Set.copyOf(layers);
        grid = data.grid();
        shading = wanted.isAvailable(data) ? wanted : Shading.PRICE;
        panels = Panel.all(data, shading);
        Values first = panels.get(0).shade();
        scale = switch (shading) {
            case PRICE -> ColourScale.ofPrices(first, Values.EMPTY);
            case SIDE_BY_SIDE -> ColourScale.ofPrices(first, panels.get(1).shade());
            case ITS_ERROR, DIFFERENCE -> ColourScale.ofDifferences(first);
        };
        // Sizes follow the exact answer, since ITS's can be wild.
        Panel exact = panels.get(0).solution().isPresent() ? panels.get(0) : panels.get(panels.size() - 1);
        largestOutputMw = exact.outputMw().stream().filter(Double::isFinite).reduce(1, Math::max);
        largestShadowPrice = exact.priceByBranch().values().stream().reduce(0.01, Math::max);
        lane = lanes();
        grid.buses().forEach(bus -> neighbours.add(new ArrayList<>()));
        for (int link = 0; link < lane.length; link++) {
            neighbours.get(from(link)).add(to(link));
            neighbours.get(to(link)).add(from(link));
        }
        int[] weight = neighbours.stream().mapToInt(List::size).toArray();
        exact.priceByBranch().keySet().forEach(k -> {
            weight[from(k)] += 100;
            weight[to(k)] += 100;
        });
        byImportance = IntStream.range(0, weight.length)
                .boxed()
                .sorted(Comparator.comparingInt(bus -> -weight[bus]))
                .mapToInt(bus -> bus)
                .toArray();
    }

    boolean has(Layer layer) {
        return layers.contains(layer);
    }

    boolean hasPrices() {
        return panels.stream().anyMatch(panel -> panel.solution().isPresent());
    }

    /** The link that a branch or a DC line is; -1 for anything else. */
    int linkOf(Target target) {
        if (target instanceof Target.OfDcLine line) {
            return grid.branches().size() + line.line();
        }
        return target instanceof Target.OfBranch branch ? branch.branch() : -1;
    }

    /** The first bus of a link: a branch, or beyond the branches a DC line. */
    int from(int link) {
        int branches = grid.branches().size();
        return link < branches
                ? grid.branches().get(link).from()
                : grid.dcLines().get(link - branches).from();
    }

    int to(int link) {
        int branches = grid.branches().size();
        return link < branches
                ? grid.branches().get(link).to()
                : grid.dcLines().get(link - branches).to();
    }

    private double[] lanes() {
        double[] lanes = new double[grid.branches().size() + grid.dcLines().size()];
        Map<List<Integer>, List<Integer>> parallel = IntStream.range(0, lanes.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        link -> List.of(Math.min(from(link), to(link)), Math.max(from(link), to(link)))));
        for (List<Integer> links : parallel.values()) {
            for (int i = 0; i < links.size(); i++) {
                int link = links.get(i);
                lanes[link] = (i - (links.size() - 1) / 2.0) * (from(link) < to(link) ? 1 : -1);
            }
        }
        return lanes;
    }
}
