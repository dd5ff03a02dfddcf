package org.clearline.internal.io.cases;

import java.util.Arrays;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.io.matlab.Matrix;

/** The offers in a {@code gencost} or {@code dclinecost} table. */
final class MatpowerCosts {
    private static final int FIRST_VALUE = 4;

    private final Matrix table;
    private final GridBuilder grid;
    private final CostCurves curves;

    MatpowerCosts(Matrix table, GridBuilder grid, CostCurves curves) {
        this.table = table;
        this.grid = grid;
        this.curves = curves;
    }

    /** Checks that each of {@code count} elements has a row, and says what becomes of further rows. */
    void checkRows(String name, int count, String elements) {
        if (table.rows() > 0 && table.rows() < count) {
            throw grid.at(table.line(table.rows() - 1))
                    .error("the " + name + " table ends after " + table.rows() + " rows, but there are " + count + " "
                            + elements + ". It is truncated: each needs a row.");
        }
        if (table.rows() > count) {
            grid.notice(
                    table.rows() - count,
                    (table.rows() == 2 * count ? "reactive-power" : "surplus") + " {row|rows} at the end of " + name
                            + " {is|are} not used.");
        }
    }

    /** The offer in a row, or {@code absent} if there is no table. A bad one is refused unless it is out of service. */
    Offer offer(int row, String label, boolean inService, Offer absent) {
        if (table.rows() == 0) {
            return absent;
        }
        try {
            return curve(row);
        } catch (CostCurves.Unusable e) {
            if (inService) {
                throw grid.at(table.line(row)).error("the offer of " + label + " " + e.getMessage());
            }
            grid.notice(
                    "The offer of " + label + ", which is out of service, is left out because it " + e.getMessage());
            return absent;
        }
    }

    private Offer curve(int row) throws CostCurves.Unusable {
        double model = table.get(row, 0);
        double count = table.get(row, 3);
        if (model != 1 && model != 2) {
            throw new CostCurves.Unusable("has cost model " + GridBuilder.shown(model)
                    + ". The models are 1 (piecewise linear) and 2 (polynomial).");
        }
        if (count < 0 || count != Math.rint(count)) {
            throw new CostCurves.Unusable("has " + count + " for its number of terms, which must be a whole number.");
        }
        double needed = model == 1 ? 2 * count : count;
        if (needed > table.columns() - FIRST_VALUE) {
            throw new CostCurves.Unusable("is truncated: it announces " + GridBuilder.shown(needed)
                    + " values, but its row has " + (table.columns() - FIRST_VALUE) + ".");
        }
        double[] values = new double[(int) needed];
        Arrays.setAll(values, i -> table.get(row, FIRST_VALUE + i));
        return model == 1 ? curves.piecewise(values) : curves.polynomial(values);
    }
}
