package org.clearline.internal.plot.map;

import java.awt.Font;
import java.util.List;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.plot.Lines;
import org.clearline.internal.plot.PlotTheme;

/** The lines above the map: its caption, and why there is no solution. They wrap, and end in an ellipsis if long. */
final class Caption {
    private static final double PAD = 10;
    private static final double LINE = 16;

    private final List<String> caption;
    private final List<String> explanation;

    Caption(MapData data, boolean captioned, double width) {
        caption = wrap(captioned ? data.caption() : "", PlotTheme.TITLE, width - 2 * PAD, 3);
        explanation =
                wrap(data.diagnosis().map(Diagnosis::explanation).orElse(""), PlotTheme.SMALL, width - 2 * PAD, 4);
    }

    double height() {
        int lines = caption.size() + explanation.size();
        return lines == 0 ? 0 : lines * LINE + 10;
    }

    void paint(Symbols symbols) {
        double baseline = 2 + LINE;
        for (String line : caption) {
            symbols.text(line, PlotTheme.TITLE, symbols.theme.text(), PAD, baseline);
            baseline += LINE;
        }
        for (String line : explanation) {
            symbols.text(line, PlotTheme.SMALL, symbols.theme.text(), PAD, baseline);
            baseline += LINE;
        }
    }

    private static List<String> wrap(String text, Font font, double width, int mostLines) {
        return Lines.wrap(text, line -> Symbols.width(line + "…", font) <= width, mostLines);
    }
}
