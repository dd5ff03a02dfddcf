package org.clearline.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.function.Predicate;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** A chart's title or subtitle. It wraps at spaces only, where JFreeChart would break −0.04 at its point. */
final class Heading extends TextTitle {
    private static final long serialVersionUID = 1;

    Heading(String text, Font font, Color colour) {
        super(text, font);
        setPaint(colour);
        setHorizontalAlignment(HorizontalAlignment.LEFT);
        setTextAlignment(HorizontalAlignment.LEFT);
        setPadding(1, 6, 1, 6);
        setNotify(false);
    }

    @Override
    protected Size2D arrangeRR(Graphics2D g, Range widths, Range heights) {
        String whole = getText();
        // JFreeChart measures a line with its line feed, and would break a full one again.
        double width = widths.getUpperBound() - getFont().getSize();
        // On screen, metrics measure in the font that is set, whichever they were asked for.
        g.setFont(getFont());
        FontMetrics metrics = g.getFontMetrics();
        Predicate<String> fits =
                line -> TextUtils.getTextBounds(line, g, metrics).getWidth() <= width;
        setText(String.join("\n", Lines.wrap(whole, fits, Integer.MAX_VALUE)));
        try {
            return super.arrangeRR(g, widths, heights);
        } finally {
            setText(whole);
        }
    }
}
