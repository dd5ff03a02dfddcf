package org.clearline.internal.plot.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Progress;

/** Finds a place for every bus. The same grid gives the same places on any machine; docs/map.md has the method. */
public final class MapLayout {
    static final String STAGE = "Laying out the network";

    private static final long SEED = 2;
    private static final double ASPECT = 1.9;
    private static final int FRAMED_ISLAND = 20;

    private static final int STARTS = 4;
    private static final int VISITS = 16_000;
    private static final double LEAST_DISTANCE = 0.8;
    private static final double SMALL_AREA = 2.7;
    private static final double LARGE_AREA = 6.5;
    private static final double GAP = 2;
    private static final double GOLDEN_ANGLE = 2.399963229728653;

    private MapLayout() {}

    /**
     * Lays out a grid around the places given. A bus with none goes beside its neighbours, and an island with none
     * beside the rest. Buses given the very same place, as those of a substation often are, fan out around it.
     *
     * @param given by bus index; may be empty
     * @throws CancellationException if cancelled
     */
    public static Positions of(Grid grid, Map<Integer, Point> given, Progress progress) {
        int buses = grid.buses().size();
        Map<Integer, Point> places = new TreeMap<>(given);
        places.keySet().removeIf(bus -> bus < 0 || bus >= buses);
        Positions known = Positions.of(List.copyOf(places.values()));
        fanOut(places, known.spacing());
        List<Drawing> drawings = new ArrayList<>();
        double done = 0;
        for (Island island : places.size() == buses ? List.<Island>of() : Island.of(grid)) {
            double share = (double) island.size() / buses;
            if (island.buses.stream().anyMatch(places::containsKey)) {
                growFromKnown(island, places, known.spacing());
            } else {
                drawings.add(draw(island, progress.part(done, done + share)));
            }
            done += share;
        }
        shelve(drawings, places, known.spacing());
        return Positions.of(List.copyOf(places.values()));
    }

    /** Whether two grids have the same layout, because they differ only in what it ignores. */
    public static boolean isSameFor(Grid one, Grid other) {
        return one.buses().size() == other.buses().size()
                && one.branches().size() == other.branches().size()
                && one.dcLines().equals(other.dcLines())
                && IntStream.range(0, one.buses().size())
                        .allMatch(bus -> one.buses().get(bus).baseKv()
                                == other.buses().get(bus).baseKv())
                && IntStream.range(0, one.branches().size()).allMatch(k -> {
                    Branch a = one.branches().get(k);
                    Branch b = other.branches().get(k);
                    return a.from() == b.from() && a.to() == b.to() && a.reactancePu() == b.reactancePu();
                });
    }

    private static Drawing draw(Island island, Progress progress) {
        if (island.size() == 1) {
            return new Drawing(island);
        }
        SplittableRandom random = new SplittableRandom(SEED);
        Stress stress = new Stress(island, progress);
        int starts = island.size() <= Island.SMALL ? STARTS : 1;
        Drawing drawing = IntStream.range(0, starts)
                .mapToObj(start -> stress.draw(
                        random, progress.part(0.1 + 0.2 * start / starts, 0.1 + 0.2 * (start + 1) / starts)))
                .min(Comparator.comparingInt(Drawing::crossings))
                .orElseThrow();
        drawing.level();
        double width = Double.POSITIVE_INFINITY;
        if (island.size() < FRAMED_ISLAND) {
            drawing.scale(1.4 / drawing.positions().spacing());
        } else {
            width = Math.sqrt(ASPECT * island.size() * (island.size() <= Island.SMALL ? SMALL_AREA : LARGE_AREA));
            drawing.fill(width, width / ASPECT);
        }
        Spreader.spread(drawing, 0.9, 40, progress);
        int sweeps = Math.max(20, Math.min(200, VISITS / island.size()));
        new Untangler(drawing, width, width / ASPECT, random).anneal(sweeps, progress.part(0.35, 1));
        Spreader.spread(drawing, LEAST_DISTANCE, 200, progress);
        if (island.size() < FRAMED_ISLAND) {
            drawing.level();
        }
        return drawing;
    }

    private static void fanOut(Map<Integer, Point> places, double spacing) {
        Map<Point, Integer> taken = new HashMap<>();
        places.replaceAll((bus, place) -> {
            int earlier = taken.merge(place, 1, Integer::sum) - 1;
            return earlier == 0 ? place : beside(place, 0.3 * spacing * Math.sqrt(earlier), earlier);
        });
    }

    private static void growFromKnown(Island island, Map<Integer, Point> places, double spacing) {
        Deque<Integer> open = IntStream.range(0, island.size())
                .filter(v -> places.containsKey(island.buses.get(v)))
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            for (int v : island.neighbours[open.remove()]) {
                if (!places.containsKey(island.buses.get(v))) {
                    List<Point> around = Arrays.stream(island.neighbours[v])
                            .mapToObj(u -> places.get(island.buses.get(u)))
                            .filter(Objects::nonNull)
                            .toList();
                    Point middle = new Point(
                            around.stream().collect(Collectors.averagingDouble(Point::x)),
                            around.stream().collect(Collectors.averagingDouble(Point::y)));
                    places.put(island.buses.get(v), beside(middle, (around.size() == 1 ? 0.7 : 0.25) * spacing, v));
                    open.add(v);
                }
            }
        }
    }

    private static Point beside(Point place, double distance, int turn) {
        return place.plus(
                distance * StrictMath.cos(turn * GOLDEN_ANGLE), distance * StrictMath.sin(turn * GOLDEN_ANGLE));
    }

    /** Stacks the drawings in columns, from the top, to the right of what is already placed. */
    private static void shelve(List<Drawing> drawings, Map<Integer, Point> places, double unit) {
        Rectangle2D known = Positions.of(List.copyOf(places.values())).bounds();
        List<Rectangle2D> boxes =
                drawings.stream().map(drawing -> drawing.positions().bounds()).toList();
        double area = boxes.stream()
                .mapToDouble(box -> (box.getWidth() + GAP) * (box.getHeight() + GAP))
                .sum();
        double tallest =
                boxes.stream().mapToDouble(Rectangle2D::getHeight).max().orElse(0);
        double height = Math.max(Math.max(tallest, known.getHeight() / unit), Math.sqrt(area / 1.6) - GAP);
        double left = places.isEmpty() ? 0 : GAP;
        double down = 0;
        double right = left;
        for (int i = 0; i < drawings.size(); i++) {
            Drawing drawing = drawings.get(i);
            Rectangle2D box = boxes.get(i);
            if (i == 1 || (down > 0 && down + box.getHeight() > height)) {
                left = right + GAP;
                down = 0;
            }
            for (int v = 0; v < drawing.x.length; v++) {
                places.put(
                        drawing.island.buses.get(v),
                        new Point(
                                known.getMaxX() + unit * (left + drawing.x[v] - box.getMinX()),
                                known.getMaxY() - unit * (down + box.getMaxY() - drawing.y[v])));
            }
            right = Math.max(right, left + box.getWidth());
            down += box.getHeight() + GAP;
        }
    }
}
