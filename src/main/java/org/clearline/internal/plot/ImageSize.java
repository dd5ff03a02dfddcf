package org.clearline.internal.plot;

import org.clearline.internal.support.InputException;

/**
 * The size of an exported figure. Type keeps its size on paper, so at a higher resolution the same number of pixels
 * holds a smaller figure.
 */
public record ImageSize(int widthPx, int heightPx, int dpi) {
    /** The resolution at which one unit of a figure is one pixel. */
    public static final int SCREEN_DPI = 96;

    private static final long MOST_PIXELS = 64_000_000;

    public ImageSize {
        if (dpi < 48 || dpi > 1200) {
            throw new InputException("The resolution must be from 48 to 1200 dpi.");
        }
        if (widthPx < 2.0 * dpi || heightPx < 1.5 * dpi) {
            throw new InputException("That is too small to read: at " + dpi + " dpi the least size is " + 2 * dpi
                    + " × " + (int) Math.ceil(1.5 * dpi) + " pixels (5.1 × 3.9 cm).");
        }
        if ((long) widthPx * heightPx > MOST_PIXELS) {
            throw new InputException("That is more than 64 million pixels. Lower the size or the resolution.");
        }
    }

    /** A figure laid out as on a screen of this size, with twice as many pixels each way. */
    public static ImageSize sharp(double width, double height) {
        return new ImageSize(2 * (int) Math.max(192, width), 2 * (int) Math.max(144, height), 2 * SCREEN_DPI);
    }

    /** Pixels for each unit of the figure. */
    public double scale() {
        return (double) dpi / SCREEN_DPI;
    }
}
