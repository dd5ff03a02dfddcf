package org.clearline.internal.market;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Values;

/**
 * Where a dispatch gives way: each such place sets the prices around it. Amounts within rounding are 0.
 *
 * @param shedMw by bus, load that is not served
 * @param curtailedMw by bus, wind and solar output that is available and not taken
 * @param overloadMw by branch, the most by which its flow exceeds a limit, before an outage or after one
 * @param overloads for each overloaded branch and interface, the limit that it exceeds most; the largest first
 */
public record Relief(Values shedMw, Values curtailedMw, Values overloadMw, List<Overload> overloads) {
    /** A flow is a sum over the whole grid, so it carries more rounding than an output. */
    public static final double LEAST_OVERLOAD_MW = 1e-3;

    /** A limit, and the flow beyond it. */
    public record Overload(Limit limit, double mw) {}

    /** That of an optimum, in which every limit that is exceeded after an outage is no worse than one that binds. */
    public static Relief of(Solution solution) {
        return among(solution, solution.bindingFlowLimits());
    }

    /** That of any answer. It tries every outage, which takes a while on a large grid. */
    public static Relief ofUnchecked(Solution solution) {
        List<Resource> resources = solution.market().resources();
        double[] unwidened = solution.outputMw().toArray();
        Arrays.setAll(unwidened, j -> resources.get(j).kind() == Resource.Kind.OVERLOAD ? 0 : unwidened[j]);
        OperatingPoint point = new OperatingPoint(solution.flowMw().toArray(), unwidened);
        return among(solution, solution.market().limits().broken(point, LEAST_OVERLOAD_MW));
    }

    /** By how much a limit's flow lies beyond it, whatever overload was bought; 0 within rounding. */
    public static double beyondMw(Limit limit, OperatingPoint point) {
        double flowMw = limit.flowMw(point);
        double beyond = Math.max(flowMw - limit.maxMw(), limit.minMw() - flowMw);
        return beyond > LEAST_OVERLOAD_MW ? beyond : 0;
    }

    /** On branches and interfaces together. */
    public double totalOverloadMw() {
        return overloads.stream().mapToDouble(Overload::mw).sum();
    }

    private static Relief among(Solution solution, List<Limit> suspects) {
        Grid grid = solution.market().grid();
        double[] curtailed = new double[grid.buses().size()];
        List<Resource> resources = solution.market().resources();
        for (int j = 0; j < resources.size(); j++) {
            Resource resource = resources.get(j);
            if (resource.kind() == Resource.Kind.RENEWABLE) {
                curtailed[resource.bus()] += beyondRounding(resource.maxMw(solution.scenario())
                        - solution.outputMw().get(j));
            }
        }
        List<Overload> overloads = overloads(solution, suspects);
        double[] byBranch = new double[grid.branches().size()];
        overloads.stream()
                .filter(it -> it.limit().subject().branch() >= 0)
                .forEach(it -> byBranch[it.limit().subject().branch()] = it.mw());
        return new Relief(
                solution.shedMw().map(Relief::beyondRounding), Values.of(curtailed), Values.of(byBranch), overloads);
    }

    /** Nothing gives way anywhere. */
    public static Relief none(Grid grid) {
        Values buses = Values.of(new double[grid.buses().size()]);
        return new Relief(buses, buses, Values.of(new double[grid.branches().size()]), List.of());
    }

    private static double beyondRounding(double mw) {
        return mw > Certificate.TOLERANCE ? mw : 0;
    }

    private static List<Overload> overloads(Solution solution, List<Limit> suspects) {
        OperatingPoint point = solution.point();
        Set<Limit.Id> seen = new HashSet<>();
        return Stream.concat(solution.market().limits().listed().stream(), suspects.stream())
                .filter(limit -> limit.subject().purpose() == Limit.Purpose.CONGESTION)
                .map(limit -> new Overload(limit, beyondMw(limit, point)))
                .filter(it -> it.mw() > 0)
                .sorted(Comparator.comparingDouble(it -> -it.mw()))
                .filter(it -> seen.add(
                        it.limit().subject().branch() < 0
                                ? it.limit().id()
                                : Ratings.id(it.limit().subject().branch())))
                .toList();
    }
}
