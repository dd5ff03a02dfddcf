package org.clearline.internal.rules;

import java.util.Arrays;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.support.Terms;

/**
 * The outages that can move one branch's flow most, in falling order of a bound on how far. If no lost flow is larger
 * than its scale, outage j changes the flow by at most {@code boundMw[j]}, and so does every outage after it, listed
 * or not. Outages with equal bounds are in their own order. Immutable.
 */
final class Shortlist {
    final int[] outage;
    final float[] boundMw;

    /** Whether every outage that leaves the branch in service is listed. */
    final boolean complete;

    private final int[] first;
    private final int[] lostBranch;
    private final double[] factor;

    /**
     * Lists at most {@code length} outages.
     *
     * @param row the branch's factors, by member
     * @param scaleMw by member, above 0
     */
    Shortlist(Outages outages, int branch, double[] row, double[] scaleMw, int length) {
        // A key orders by the bound's bits and then by the outage. The buffer is cut back whenever it fills.
        long[] keys = new long[2 * length];
        int kept = 0;
        boolean cut = false;
        double leastMw = 0;
        int[] start = outages.first;
        for (int o = 0; o < start.length - 1; o++) {
            double sum = 0;
            for (int p = start[o]; p < start[o + 1]; p++) {
                sum += Math.abs(row[p]) * scaleMw[p];
            }
            if (sum >= leastMw && outages.spares(o, branch)) {
                keys[kept++] = key(sum == 0 ? 0 : Math.nextUp((float) sum), o);
                if (kept == keys.length) {
                    Arrays.sort(keys);
                    kept = length;
                    cut = true;
                    leastMw = bound(keys[length - 1]) * (1 - 1e-6);
                }
            }
        }
        Arrays.sort(keys, 0, kept);
        complete = !cut && kept <= length;
        kept = Math.min(kept, length);
        outage = new int[kept];
        boundMw = new float[kept];
        first = new int[kept + 1];
        for (int j = 0; j < kept; j++) {
            outage[j] = (int) keys[j];
            boundMw[j] = bound(keys[j]);
            first[j + 1] = first[j] + outages.first[outage[j] + 1] - outages.first[outage[j]];
        }
        lostBranch = new int[first[kept]];
        factor = new double[first[kept]];
        for (int j = 0; j < kept; j++) {
            System.arraycopy(outages.member, outages.first[outage[j]], lostBranch, first[j], first[j + 1] - first[j]);
            System.arraycopy(row, outages.first[outage[j]], factor, first[j], first[j + 1] - first[j]);
        }
    }

    /** How much the outage at a place in the list changes the branch's flow. */
    double changeMw(int place, OperatingPoint point) {
        double sum = 0;
        for (int p = first[place]; p < first[place + 1]; p++) {
            sum += factor[p] * point.flowMw(lostBranch[p]);
        }
        return sum;
    }

    /** By branch that the outage at a place takes out, its factor. */
    Terms factors(int place) {
        Terms terms = Terms.NONE;
        for (int p = first[place]; p < first[place + 1]; p++) {
            terms = terms.plus(lostBranch[p], factor[p]);
        }
        return terms;
    }

    long bytes() {
        return 12L * (outage.length + factor.length);
    }

    private static long key(float boundMw, int outage) {
        return (long) (Integer.MAX_VALUE - Float.floatToRawIntBits(boundMw)) << 32 | outage;
    }

    private static float bound(long key) {
        return Float.intBitsToFloat(Integer.MAX_VALUE - (int) (key >> 32));
    }
}
