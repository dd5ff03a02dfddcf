package org.clearline.internal.plot;

import java.awt.Color;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearline.internal.support.Values;

/**
 * From values to colours that diverge from a middle: blue to red for prices, and purple to orange for differences.
 * Both pairs stay apart under the common kinds of colour blindness. Each half is linear.
 *
 * @param clipsLow whether some value lies below {@code low} and takes its colour
 */
public record ColourScale(
        double low, double middle, double high, boolean clipsLow, boolean clipsHigh, boolean difference) {
    public static final int STEPS = 255;

    private static final double EXACT = 0.01;
    private static final int OUTLIERS_IN = 50;

    /**
     * A scale about the median price. It leaves out the highest and lowest 2%, and stretches for the
     * estimate's prices only to three times its span, so that a few wild prices do not grey out the rest.
     */
    public static ColourScale ofPrices(Values exact, Values estimate) {
        double[] sorted = sorted(exact.size() > 0 ? exact : estimate);
        if (sorted.length == 0) {
            return new ColourScale(-1, 0, 1, false, false, false);
        }
        double middle = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        double low = sorted[sorted.length / OUTLIERS_IN];
        double high = sorted[sorted.length - 1 - sorted.length / OUTLIERS_IN];
        if (high - low < EXACT) {
            low = sorted[0];
            high = sorted[sorted.length - 1];
        }
        double span = high - low < EXACT ? 1 : high - low;
        double[] others = estimate.size() > 0 ? sorted(estimate) : sorted;
        if (others.length > 0) {
            low = Math.min(low, Math.max(low - span, others[others.length / OUTLIERS_IN]));
            high = Math.max(high, Math.min(high + span, others[others.length - 1 - others.length / OUTLIERS_IN]));
        }
        double from = Math.min(low, middle - span / 4);
        double to = Math.max(high, middle + span / 4);
        return new ColourScale(
                from,
                middle,
                to,
                DoubleStream.concat(exact.stream(), estimate.stream()).anyMatch(price -> price < from),
                DoubleStream.concat(exact.stream(), estimate.stream()).anyMatch(price -> price > to),
                false);
    }

    /** A scale even about zero, never so fine that rounding shows as colour. */
    public static ColourScale ofDifferences(Values change) {
        double[] sizes = sorted(change.map(Math::abs));
        double most = sizes.length == 0 ? 0 : sizes[sizes.length - 1 - sizes.length / OUTLIERS_IN];
        if (most < EXACT && sizes.length > 0) {
            most = sizes[sizes.length - 1];
        }
        double end = NumberText.roundStep(Math.max(2 * EXACT, most));
        return new ColourScale(
                -end,
                0,
                end,
                change.stream().anyMatch(value -> value < -end),
                change.stream().anyMatch(value -> value > end),
                true);
    }

    /** From 0 at the low end to 1 at the high end. */
    public double place(double value) {
        double half = value < middle ? middle - low : high - middle;
        return Math.max(0, Math.min(1, 0.5 + 0.5 * (value - middle) / half));
    }

    /** The colours from end to end. */
    public List<Color> colours(PlotTheme theme) {
        int[] stops;
        if (difference) {
            stops = theme == PlotTheme.LIGHT
                    ? new int[] {0x1c3f8f, 0x86a6dc, 0xf1f0ee, 0xe8899b, 0xa3123a}
                    : new int[] {0x9db9ff, 0x4f6bb8, 0x3a3f47, 0xb04a68, 0xff8fab};
        } else {
            stops = theme == PlotTheme.LIGHT
                    ? new int[] {0x1c54a3, 0x6fb0d8, 0xf6f2dc, 0xee9483, 0xc0241f}
                    : new int[] {0x6cc4ff, 0x2f74b8, 0x4a4f57, 0xbb4444, 0xff7b72};
        }
        return IntStream.range(0, STEPS)
                .mapToObj(step -> {
                    double at = (stops.length - 1.0) * step / (STEPS - 1);
                    int below = Math.min(stops.length - 2, (int) at);
                    return new Color(blend(stops[below], stops[below + 1], at - below));
                })
                .toList();
    }

    /** The colour a share of the way from one to another. */
    public static int blend(int from, int to, double share) {
        int weight = (int) (256 * share);
        int redAndBlue = ((from & 0xff00ff) * (256 - weight) + (to & 0xff00ff) * weight) >>> 8;
        int green = ((from & 0xff00) * (256 - weight) + (to & 0xff00) * weight) >>> 8;
        return (redAndBlue & 0xff00ff) | (green & 0xff00);
    }

    private static double[] sorted(Values values) {
        return values.stream().filter(Double::isFinite).sorted().toArray();
    }
}
