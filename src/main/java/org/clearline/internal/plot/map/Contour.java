package org.clearline.internal.plot.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import org.clearline.internal.plot.ColourScale;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.support.Values;

/**
 * Washes the ground behind the network with the colour of the buses nearby: inverse-distance weighting on a coarse
 * lattice, smoothed, and fading out away from the buses.
 */
final class Contour {

    private static final double CELL = 4;

    private final Sheet sheet;
    private final int columns;
    private final int rows;
    private final float[] place;
    private final float[] cover;

    Contour(Sheet sheet, Values shade) {
        this.sheet = sheet;
        columns = (int) (sheet.area.getWidth() / CELL) + 3;
        rows = (int) (sheet.area.getHeight() / CELL) + 3;
        place = new float[columns * rows];
        cover = new float[columns * rows];
        float[] weight = new float[columns * rows];
        double reach = Math.max(2.5 * CELL, 1.9 * sheet.spacing);
        for (int bus = 0; bus < shade.size(); bus++) {
            if (!Double.isNaN(shade.get(bus)) && sheet.showsBus(bus, reach)) {
                splat(bus, reach / CELL, (float) sheet.content.scale.place(shade.get(bus)), weight);
            }
        }
        for (int cell = 0; cell < place.length; cell++) {
            place[cell] = weight[cell] > 0 ? place[cell] / weight[cell] : 0.5f;
            float inside = Math.min(1, 2.2f * cover[cell]);
            cover[cell] = inside * inside * (3 - 2 * inside);
        }
    }

    void paint(Graphics2D g, List<Color> colours, PlotTheme theme) {
        // The wash is so smooth that half the device's resolution looks the same, for a quarter of the work.
        double density = Math.max(1, g.getTransform().getScaleX()) / 2;
        Rectangle2D area = sheet.area;
        int width = (int) Math.ceil(area.getWidth() * density);
        int height = (int) Math.ceil(area.getHeight() * density);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int[] palette = colours.stream().mapToInt(Color::getRGB).toArray();
        double strength = theme == PlotTheme.LIGHT ? 0.5 : 0.38;
        int ground = theme.background().getRGB();
        float[] rowPlace = new float[columns];
        float[] rowCover = new float[columns];
        float step = (float) (1 / (density * CELL));
        for (int py = 0; py < height; py++) {
            int above = ((int) (py * step)) * columns;
            float down = py * step - (int) (py * step);
            for (int column = 0; column < columns; column++) {
                rowPlace[column] = mix(place[above + column], place[above + columns + column], down);
                rowCover[column] = mix(cover[above + column], cover[above + columns + column], down);
            }
            for (int px = 0; px < width; px++) {
                int column = (int) (px * step);
                float along = px * step - column;
                float covered = mix(rowCover[column], rowCover[column + 1], along);
                int colour = (int) (mix(rowPlace[column], rowPlace[column + 1], along) * (ColourScale.STEPS - 1));
                pixels[py * width + px] =
                        covered == 0 ? ground : ColourScale.blend(ground, palette[colour], strength * covered);
            }
        }
        g.drawImage(image, new AffineTransform(1 / density, 0, 0, 1 / density, area.getX(), area.getY()), null);
    }

    private void splat(int bus, double reach, float value, float[] weight) {
        double cx = (sheet.x[bus] - sheet.area.getX()) / CELL;
        double cy = (sheet.y[bus] - sheet.area.getY()) / CELL;
        float perSquare = (float) (1 / (reach * reach));
        for (int row = (int) Math.max(0, cy - reach); row < Math.min(rows, cy + reach); row++) {
            float dy = (float) (row - cy);
            int last = (int) Math.min(columns - 1, cx + reach);
            for (int column = (int) Math.max(0, cx - reach); column <= last; column++) {
                float dx = (float) (column - cx);
                float far = (dx * dx + dy * dy) * perSquare;
                if (far < 1) {
                    int cell = row * columns + column;
                    float near = (1 - far) * (1 - far);
                    float share = near / ((far + 0.04f) * (far + 0.04f));
                    weight[cell] += share;
                    place[cell] += share * value;
                    cover[cell] += 0.5f * near * near;
                }
            }
        }
    }

    private static float mix(float from, float to, float share) {
        return from + (to - from) * share;
    }
}
