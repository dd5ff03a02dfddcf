package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The space that some vectors span, grown one at a time by Gram-Schmidt so that earlier vectors take precedence. */
final class Span {
    private final List<double[]> basis = new ArrayList<>();
    private final double negligible;

    /** Starts empty. A vector within {@code negligible} of the span counts as inside it. */
    Span(double negligible) {
        this.negligible = negligible;
    }

    /** Adds a vector unless it is already inside, and says whether it did. */
    boolean extend(double[] vector) {
        if (basis.size() == vector.length) {
            return false;
        }
        double[] rest = outside(vector);
        double length = Math.sqrt(dot(rest, rest));
        if (length <= negligible) {
            return false;
        }
        Arrays.setAll(rest, i -> rest[i] / length);
        return basis.add(rest);
    }

    /** The part of a vector at right angles to the span. */
    double[] outside(double[] vector) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] direction : basis) {
                add(rest, -dot(rest, direction), direction);
            }
        }
        return rest;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void add(double[] to, double scale, double[] vector) {
        for (int i = 0; i < to.length; i++) {
            to[i] += scale * vector[i];
        }
    }
}
