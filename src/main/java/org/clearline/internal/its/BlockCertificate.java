package org.clearline.internal.its;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.LimitFamily;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.simd.Complements;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.simd.Sweep;

/**
 * The {@link Certificate} for a whole block. It bounds the sum of all the squared residuals of the
 * {@link BlockConditions}, so it accepts only what the plain certificate accepts; a scenario that it refuses is cleared
 * again and judged by the plain one. Immutable.
 */
final class BlockCertificate {
    /** Below the tolerance by a margin, since one of the plain conditions can gather several of these. */
    private static final double LARGEST_ERROR = Math.pow(Certificate.TOLERANCE / 4, 2);

    private static final Kernels KERNELS = Kernels.BEST;

    /** How many rows it needs after the table's own. */
    final int scratchRows;

    private final Market market;
    private final TableRows rows;
    private final int firstFlow;
    private final Sweep derived;
    private final Sweep residuals;
    private final Complements pairs;
    private final Map<Resource, Complements.Pair> capped;

    /** For blocks that hold the shadow prices of these limits. */
    BlockCertificate(Market market, List<Limit> watched, TableRows rows) {
        this.market = market;
        this.rows = rows;
        BlockConditions conditions = new BlockConditions(market, watched, rows);
        scratchRows = conditions.scratchRows();
        firstFlow = conditions.flowRow(0);
        derived = conditions.derived.build();
        residuals = conditions.residuals.build();
        pairs = new Complements(conditions.pairs);
        capped = conditions.capped;
    }

    /** Multiply-adds for each scenario. */
    int terms() {
        return derived.terms() + residuals.terms();
    }

    /** Judges one block again and again, on one thread. */
    Checker checking(Block block) {
        return new Checker(block);
    }

    /** See {@link #checking}. */
    final class Checker {
        private final Block block;
        private final double[] error = new double[Block.LANES];
        private final double[] flowMw = new double[market.grid().branches().size()];
        private final double[] outputMw = new double[market.resources().size()];
        private final OperatingPoint point = new OperatingPoint(flowMw, outputMw);

        private Checker(Block block) {
            this.block = block;
        }

        /** Measures every lane of the block as it now stands. */
        void measure() {
            Arrays.fill(error, 0);
            KERNELS.sweep(derived, block.table);
            KERNELS.addSquares(residuals, block.table, error);
            KERNELS.addSquares(pairs, block.table, error);
            capped.forEach(this::measureCapped);
        }

        /** Whether a lane that was measured is optimal. This also asks each family of limits. */
        boolean accepts(int lane) {
            return error[lane] <= LARGEST_ERROR && (market.limits().families().isEmpty() || breaksNoFamily(lane));
        }

        private void measureCapped(Resource resource, Complements.Pair pair) {
            for (int lane = 0; lane < Block.LANES; lane++) {
                error[lane] += Complements.error(
                        block.get(pair.quantityRow(), lane),
                        block.get(pair.marginRow(), lane),
                        pair.low(),
                        Math.max(0, block.get(resource.capInput(), lane)),
                        1);
            }
        }

        private boolean breaksNoFamily(int lane) {
            for (int k = 0; k < flowMw.length; k++) {
                flowMw[k] = block.get(firstFlow + k, lane);
            }
            for (int j = 0; j < outputMw.length; j++) {
                outputMw[j] = block.get(rows.outputs() + j, lane);
            }
            for (LimitFamily family : market.limits().families()) {
                if (!family.broken(point, Certificate.TOLERANCE / 2).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }
}
