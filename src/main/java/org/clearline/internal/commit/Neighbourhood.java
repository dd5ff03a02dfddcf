package org.clearline.internal.commit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, among the commitments within a few switches of one, the one whose lower bound on cost is least. Switches are
 * taken in the order of a leading row, so that whole branches of the enumeration are cut off by that row alone.
 */
final class Neighbourhood {
    private final BitSet centre;
    private final Set<BitSet> tried;
    private final int units;
    private final int depth;
    private final int[] order;
    private final boolean[] isLimit;
    private final double[][] change;
    private final double[][] value;
    private final double[] leadChange;
    private final int[] path;
    private double ceiling;
    private int lastObjector;
    private @Nullable BitSet lowest;

    private Neighbourhood(BitSet centre, LinearBound lead, List<LinearBound> rows, Set<BitSet> tried, double ceiling) {
        this.centre = centre;
        this.tried = tried;
        this.ceiling = ceiling;
        units = lead.terms().size();
        depth = units <= 12 ? units : units <= 100 ? 3 : units <= 600 ? 2 : 1;
        order = IntStream.range(0, units)
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> change(lead, unit)))
                .mapToInt(Integer::intValue)
                .toArray();
        leadChange =
                Arrays.stream(order).mapToDouble(unit -> change(lead, unit)).toArray();
        isLimit = new boolean[rows.size()];
        change = new double[units][rows.size()];
        value = new double[depth + 1][rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            isLimit[r] = rows.get(r).isLimit();
            value[0][r] = rows.get(r).at(centre);
            for (int i = 0; i < units; i++) {
                change[i][r] = change(rows.get(r), order[i]);
            }
        }
        path = new int[depth];
    }

    /**
     * The untried neighbour that meets every limit and has the least bound, if that is below {@code ceiling}.
     *
     * @param lead a bound on cost, best the one that is tight at the centre
     */
    static Optional<BitSet> lowest(
            BitSet centre, LinearBound lead, List<LinearBound> rows, Set<BitSet> tried, double ceiling) {
        Neighbourhood search = new Neighbourhood(centre, lead, rows, tried, ceiling);
        search.extend(0, 0, lead.at(centre));
        return Optional.ofNullable(search.lowest);
    }

    private void extend(int level, int first, double leadValue) {
        for (int i = first; i < units && leadValue + mostGain(i, depth - level) < ceiling; i++) {
            path[level] = i;
            if (leadValue + leadChange[i] < ceiling) {
                consider(level, value[level], change[i]);
            }
            if (level + 1 < depth
                    && leadValue + leadChange[i] + Math.min(0, mostGain(i + 1, depth - level - 1)) < ceiling) {
                for (int r = 0; r < isLimit.length; r++) {
                    value[level + 1][r] = value[level][r] + change[i][r];
                }
                extend(level + 1, i + 1, leadValue + leadChange[i]);
            }
        }
    }

    /** The least change in the leading row from switch {@code first} and at most {@code count - 1} later ones. */
    private double mostGain(int first, int count) {
        double gain = first < units ? leadChange[first] : 0;
        for (int i = first + 1; i < Math.min(units, first + count) && leadChange[i] < 0; i++) {
            gain += leadChange[i];
        }
        return gain;
    }

    private void consider(int level, double[] before, double[] step) {
        if (objects(lastObjector, before[lastObjector] + step[lastObjector])) {
            return;
        }
        double bound = Double.NEGATIVE_INFINITY;
        for (int r = 0; r < before.length; r++) {
            double after = before[r] + step[r];
            if (objects(r, after)) {
                lastObjector = r;
                return;
            }
            bound = isLimit[r] || after < bound ? bound : after;
        }
        BitSet neighbour = (BitSet) centre.clone();
        for (int i = 0; i <= level; i++) {
            neighbour.flip(order[path[i]]);
        }
        if (!tried.contains(neighbour)) {
            lowest = neighbour;
            ceiling = bound;
        }
    }

    private boolean objects(int row, double rowValue) {
        return isLimit[row] ? rowValue > LinearBound.SLACK : rowValue >= ceiling;
    }

    private double change(LinearBound row, int unit) {
        return centre.get(unit) ? -row.terms().get(unit) : row.terms().get(unit);
    }
}
