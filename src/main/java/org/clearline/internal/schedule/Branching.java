package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Raises a relaxation's bound by branching, always at the lowest node. Most of a gap comes from a few large plants that
 * the relaxation runs in part. Where plants are alike it branches on how many run, since else one stands in for another.
 */
final class Branching {
    /** The guess is widened when regrets make up this share of what a node's bound lacks. */
    private static final double REGRET_SHARE = 0.5;

    /** It is widened at once, before any search from the node, when they take this share of the gap. */
    private static final double GAP_SHARE = 0.4;

    /** Cutting goes on while a round raises a node by this share of what it lacks. */
    private static final double LEAST_RISE = 0.05;

    /** The share of its cost at its least output that a plant is taken to lose by idling. */
    private static final double IDLING = 0.2;

    /** A set of alike plants is preferred to one of them unless that has this many times its stake. */
    private static final double SET_WEIGHT = 2;

    private static final int MOST_ROUNDS = 10;

    private final Window window;
    private final double gap;
    private final WindowRelaxation relaxation;
    private final PriorityQueue<Node> nodes = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** The sets of alike plants, and then each plant alone. */
    private final List<List<Integer>> sets;

    /** It has no point until it is visited. It keeps what it cost before the last round of cuts. */
    private record Node(List<Quota> held, double bound, double costBefore, WindowRelaxation.@Nullable Point point) {}

    /** Some plants of which the relaxation runs no whole number in an hour, and a guess of what that saves. */
    private record Doubt(List<Integer> plants, int hour, double count, double stake) {}

    Branching(Window window, WindowRelaxation relaxation, double gap) {
        this.window = window;
        this.relaxation = relaxation;
        this.gap = gap;
        nodes.add(new Node(List.of(), Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, null));
        List<Integer> all = IntStream.range(0, window.plants.size()).boxed().toList();
        sets = Stream.concat(
                        all.stream()
                                .collect(Collectors.groupingBy(this::kind, LinkedHashMap::new, Collectors.toList()))
                                .values()
                                .stream()
                                .filter(it -> it.size() > 1),
                        all.stream().map(List::of))
                .toList();
    }

    /** Below which no schedule of the window costs. */
    double bound() {
        return nodes.isEmpty() ? Double.POSITIVE_INFINITY : nodes.peek().bound();
    }

    /** Solves the whole window. Empty if the plants cannot keep their own rules. */
    Optional<WindowRelaxation.Point> root() {
        return visit(Double.POSITIVE_INFINITY);
    }

    /** Cuts the lowest node or widens its guess, and solves it again, while that brings it nearer to a bound. */
    void tighten(double needed) {
        for (int round = 0; round < MOST_ROUNDS && bound() < needed; round++) {
            Node node = nodes.element();
            WindowRelaxation.Point point = node.point();
            if (point == null) {
                return;
            }
            double lacking = needed - node.bound();
            boolean cut = Math.abs(point.cost() - node.costBefore()) > LEAST_RISE * lacking && relaxation.cut(point);
            boolean widened = point.regrets() > REGRET_SHARE * lacking && relaxation.widen(point);
            if (!cut && !widened) {
                return;
            }
            nodes.remove();
            nodes.add(new Node(node.held(), Math.nextDown(node.bound()), point.cost(), null));
            visit(needed);
        }
    }

    /** Solves one more node, after splitting the lowest if that is solved. Says whether there was any to solve. */
    boolean advance(double needed, Consumer<WindowRelaxation.Point> visited) {
        Node node = nodes.peek();
        if (node == null || (node.point() != null && !split(node, node.point()))) {
            return false;
        }
        visit(needed).filter(it -> it.bound() < needed).ifPresent(visited);
        return true;
    }

    /** Solves the lowest node, which has no point yet. Empty if it is infeasible. Takes the bound that is enough. */
    private Optional<WindowRelaxation.Point> visit(double needed) {
        Node node = nodes.remove();
        double bound = node.bound();
        while (true) {
            Optional<WindowRelaxation.Point> solved = relaxation.solve(node.held());
            if (solved.isEmpty()) {
                return solved;
            }
            WindowRelaxation.Point point = solved.get();
            bound = Math.max(bound, point.bound());
            if (bound >= needed
                    || point.regrets() <= GAP_SHARE * gap * Math.abs(point.cost())
                    || !relaxation.widen(point)) {
                nodes.add(new Node(node.held(), bound, node.costBefore(), point));
                return solved;
            }
        }
    }

    /** Says whether anything was in doubt. */
    private boolean split(Node node, WindowRelaxation.Point point) {
        Optional<Doubt> worst = sets.stream()
                .map(plants -> doubt(plants, point))
                .filter(it -> it.hour() >= 0)
                .max(Comparator.comparingDouble(Doubt::stake));
        worst.ifPresent(it -> {
            nodes.remove();
            for (int up = 0; up <= 1; up++) {
                List<Quota> held = new ArrayList<>(node.held());
                held.add(Quota.count(it.hour(), it.plants(), (int) it.count() + up, 2 * up - 1));
                nodes.add(new Node(held, Math.nextDown(node.bound()), Double.NEGATIVE_INFINITY, null));
            }
        });
        return worst.isPresent();
    }

    private List<Double> kind(int g) {
        Plant plant = window.plants.get(g);
        return List.of(plant.minMw(), plant.maxMw(), (double) plant.operation().minUpH());
    }

    /**
     * The stake is roughly the starts and idling saved, times the plant's size: the larger it is, the further prices
     * must move. The hour is one that is much in doubt and in which the plants are paid much.
     */
    private Doubt doubt(List<Integer> plants, WindowRelaxation.Point point) {
        Plant plant = window.plants.get(plants.get(0));
        double[] count = new double[window.hours()];
        double[] paid = new double[count.length];
        for (int t = 0; t < count.length; t++) {
            for (int g : plants) {
                Pay pay = point.pay().get(g);
                count[t] += point.on()[g][t];
                paid[t] += pay.energy().get(t) * plant.maxMw() + pay.running().get(t);
            }
        }
        DoubleSummaryStatistics range = Arrays.stream(paid).summaryStatistics();
        double lowPaid = range.getMin() - (range.getMax() - range.getMin()) / 5 - 1;
        double idling = 0;
        double starting = 0;
        double most = 0;
        int hour = -1;
        for (int t = 0; t < count.length; t++) {
            double part = count[t] - Math.floor(count[t]);
            double doubt = Math.min(part, 1 - part) > CommitmentModel.WHOLE ? part * (1 - part) : 0;
            idling += doubt;
            starting = t > 0 && count[t] > count[t - 1] + CommitmentModel.WHOLE ? Math.max(starting, doubt) : starting;
            hour = doubt * (paid[t] - lowPaid) > most ? t : hour;
            most = Math.max(most, doubt * (paid[t] - lowPaid));
        }
        double saved = idling * (1 + IDLING * Math.abs(plant.offer().cost(plant.minMw())))
                + starting * plant.operation().startCost(Operation.History.LONG);
        return new Doubt(
                plants, hour, hour < 0 ? 0 : count[hour], saved * plant.maxMw() * (plants.size() > 1 ? SET_WEIGHT : 1));
    }
}
