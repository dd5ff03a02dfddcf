package org.clearline.internal.ui.charts;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.ImageSize;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.support.InputException;

/** What the user chose in the export dialog, and the writing of it. Needs no window. */
record ExportChoice(Format format, ImageSize size, PlotTheme theme) {
    /** A kind of image file. */
    enum Format {
        PNG,
        SVG;

        String extension() {
            return "." + name().toLowerCase(Locale.ROOT);
        }

        /** A file name with this format's extension, in place of the other's if it has that. */
        String rename(String file) {
            boolean has = file.toLowerCase(Locale.ROOT).endsWith(extension());
            return has ? file : file.replaceFirst("(?i)\\.(png|svg)$", "") + extension();
        }
    }

    /** A unit of length. */
    enum Measure {
        PIXELS("pixels"),
        CENTIMETRES("cm"),
        INCHES("inches");

        private final String label;

        Measure(String label) {
            this.label = label;
        }

        double pixels(int dpi) {
            return switch (this) {
                case PIXELS -> 1;
                case CENTIMETRES -> dpi / 2.54;
                case INCHES -> dpi;
            };
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /** The size that the typed width and height come to; either decimal mark is taken. */
    static ImageSize size(String width, String height, Measure measure, int dpi) {
        return new ImageSize(pixels("width", width, measure, dpi), pixels("height", height, measure, dpi), dpi);
    }

    /** The file that the typed name stands for. */
    Path file(String typed) {
        if (typed.isBlank()) {
            throw new InputException("Choose a file.");
        }
        try {
            return Path.of(format.rename(typed.strip())).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new InputException("That is not a path: " + e.getReason() + ".", e);
        }
    }

    void write(Path file, Figure figure) {
        switch (format) {
            case PNG -> FigureFiles.png(figure, file, size, theme);
            case SVG -> FigureFiles.svg(figure, file, size, theme);
        }
    }

    private static int pixels(String name, String text, Measure measure, int dpi) {
        String number = text.strip().replace(',', '.');
        if (!number.matches("\\d+(\\.\\d*)?|\\.\\d+")) {
            throw new InputException("The " + name + " must be a positive number.");
        }
        return (int) Math.min(Integer.MAX_VALUE, Math.round(Double.parseDouble(number) * measure.pixels(dpi)));
    }
}
