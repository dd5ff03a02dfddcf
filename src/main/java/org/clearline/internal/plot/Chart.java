package org.clearline.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

/** A figure that JFreeChart draws. Each use builds its own JFreeChart, since those are not thread-safe. */
public final class Chart implements Figure {
    private final String title;
    private final String subtitle;
    private final Function<PlotTheme, XYPlot> plot;
    private final Supplier<List<Mark>> marks;

    Chart(String title, String subtitle, Function<PlotTheme, XYPlot> plot, Supplier<List<Mark>> marks) {
        this.title = title;
        this.subtitle = subtitle;
        this.plot = plot;
        this.marks = marks;
    }

    @Override
    public String title() {
        return title;
    }

    public String subtitle() {
        return subtitle;
    }

    /** The same chart with another heading and another line below it; either may be empty. */
    public Chart titled(String newTitle, String newSubtitle) {
        return new Chart(newTitle, newSubtitle, plot, marks);
    }

    /** Puts a note, which may be empty, before the subtitle. */
    public Chart noting(String note) {
        return titled(title, note.isEmpty() || subtitle.isEmpty() ? note + subtitle : note + ". " + subtitle);
    }

    /** Marks the title where the inputs have changed, so that the mark stays with an exported chart. */
    public Chart staleIf(boolean stale) {
        return stale ? titled(title + " (stale)", subtitle) : this;
    }

    /** What can be pointed at; listed anew on each call. */
    public List<Mark> marks() {
        return marks.get();
    }

    public JFreeChart build(PlotTheme theme) {
        return Styles.chart(title, subtitle, plot.apply(theme), theme);
    }

    @Override
    public void draw(Graphics2D g, double width, double height, PlotTheme theme) {
        build(theme).draw(g, new Rectangle2D.Double(0, 0, width, height));
    }
}
