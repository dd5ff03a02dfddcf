package org.clearline.internal.io.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.grid.Offer;

/** Turns the cost curves that files give into convex offers, and counts the repairs that this takes. */
public final class CostCurves {
    /** A straight line that was fitted as a quadratic keeps a coefficient this small, of either sign. */
    private static final double FITTING_NOISE = 1e-12;

    private int rounded;
    private int tidied;

    /** Why a curve cannot be an offer. The message continues "the offer of unit 3 ...". */
    public static final class Unusable extends Exception {
        private static final long serialVersionUID = 1L;

        Unusable(String message) {
            super(message);
        }
    }

    /** A polynomial, its highest coefficient first. */
    public Offer polynomial(double... coefficients) throws Unusable {
        checkCount(coefficients);
        double[] c = new double[3];
        for (int i = 0; i < coefficients.length; i++) {
            int power = coefficients.length - 1 - i;
            if (power <= 2) {
                c[power] = coefficients[i];
            } else if (coefficients[i] != 0) {
                throw new Unusable("is " + (power == 3 ? "cubic" : "a polynomial of degree " + power)
                        + ". Give a quadratic, linear or piecewise-linear cost.");
            }
        }
        check(Magnitude.CURVATURE, "c2", c[2]);
        check(Magnitude.PRICE, "the price c1", c[1]);
        check(Magnitude.COST, "c0", c[0]);
        if (c[2] < 0 && c[2] > -FITTING_NOISE) {
            c[2] = 0;
            rounded++;
        } else if (c[2] < 0) {
            throw new Unusable("is not convex: its quadratic coefficient is negative (" + c[2] + ").");
        }
        return new Offer.Quadratic(c[2], c[1], c[0]);
    }

    /** A curve through points given as MW, $/h, MW, $/h and so on. */
    public Offer piecewise(double... pairs) throws Unusable {
        checkCount(pairs);
        for (int i = 0; i < pairs.length; i++) {
            check(
                    i % 2 == 0 ? Magnitude.LIMIT : Magnitude.COST,
                    (i % 2 == 0 ? "the output" : "the cost") + " of point " + (i / 2 + 1),
                    pairs[i]);
        }
        List<Offer.Point> given = IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Offer.Point(pairs[2 * i] + 0.0, pairs[2 * i + 1] + 0.0))
                .toList();
        List<Offer.Point> points = given.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Offer.Point::mw))
                .toList();
        for (int i = 1; i < points.size(); i++) {
            double stepMw = points.get(i).mw() - points.get(i - 1).mw();
            if (stepMw < 1e-12) {
                throw new Unusable("has two different costs at "
                        + GridBuilder.shown(points.get(i).mw()) + " MW.");
            }
            check(
                    Magnitude.PRICE,
                    "the price of piece " + i,
                    (points.get(i).cost() - points.get(i - 1).cost()) / stepMw);
        }
        tidied += points.equals(given) ? 0 : 1;
        if (points.size() < 2) {
            return new Offer.Quadratic(
                    0, 0, points.isEmpty() ? 0 : points.get(0).cost());
        }
        checkConvex(points);
        return new Offer.Piecewise(points);
    }

    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (rounded > 0) {
            notices.add(Conventions.counted(
                    rounded, "cost {curve is|curves are} non-convex only by rounding, and {is|are} taken as convex."));
        }
        if (tidied > 0) {
            notices.add(Conventions.counted(
                    tidied,
                    "cost {curve has|curves have} points repeated or out of order; each is used once, in order."));
        }
        return notices;
    }

    /** Measures how far each point lies above the lower convex hull of them all. */
    private void checkConvex(List<Offer.Point> points) throws Unusable {
        int[] hull = new int[points.size()];
        int size = 0;
        for (int i = 0; i < points.size(); i++) {
            while (size >= 2 && excess(points.get(hull[size - 2]), points.get(hull[size - 1]), points.get(i)) > 0) {
                size--;
            }
            hull[size++] = i;
        }
        double tolerance = roundingTolerance(points);
        double worst = 0;
        for (int edge = 1; edge < size; edge++) {
            for (int i = hull[edge - 1] + 1; i < hull[edge]; i++) {
                worst = Math.max(worst, excess(points.get(hull[edge - 1]), points.get(i), points.get(hull[edge])));
                if (worst > tolerance) {
                    throw new Unusable("is not convex: its price falls after "
                            + GridBuilder.shown(points.get(i).mw()) + " MW. Prices must not fall as output rises.");
                }
            }
        }
        rounded += worst > 1e-9 ? 1 : 0;
    }

    /** What rounding to the digits given, or to six significant ones, can explain; at most 0.1% of the cost range. */
    private static double roundingTolerance(List<Offer.Point> points) {
        double[] costs = points.stream().mapToDouble(Offer.Point::cost).toArray();
        double[] outputs = points.stream().mapToDouble(Offer.Point::mw).toArray();
        double low = Arrays.stream(costs).min().orElseThrow();
        double high = Arrays.stream(costs).max().orElseThrow();
        double slope = (high - low) / (outputs[outputs.length - 1] - outputs[0]);
        double outputStep = lastDigit(outputs);
        double digits = lastDigit(costs) + (outputStep < 1 ? slope * outputStep : 0);
        return Math.max(1e-5 * Math.max(-low, high), Math.min(digits, 1e-3 * (high - low)));
    }

    private static double lastDigit(double[] values) {
        int decimals = Arrays.stream(values)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .max()
                .orElseThrow();
        return Math.pow(10, -Math.max(0, decimals));
    }

    private static double excess(Offer.Point left, Offer.Point middle, Offer.Point right) {
        double share = (middle.mw() - left.mw()) / (right.mw() - left.mw());
        return middle.cost() - (left.cost() + share * (right.cost() - left.cost()));
    }

    private static void checkCount(double[] values) throws Unusable {
        if (values.length > 2000) {
            throw new Unusable("has more than the limit of 1,000 points.");
        }
    }

    private static void check(Magnitude size, String field, double value) throws Unusable {
        if (Double.isNaN(value)) {
            throw new Unusable("holds NaN for " + field + ". Give it a number.");
        } else if (!size.allows(value)) {
            throw new Unusable("is out of range: " + size.refusal(field, value));
        }
    }
}
