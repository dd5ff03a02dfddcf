package org.clearline.internal.ui.charts;

import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.clearline.internal.plot.PlotTheme;
import org.jspecify.annotations.Nullable;

/** Lets a figure follow the window's theme with no wiring: it reads the colour that the style sheet gives a region. */
public final class ThemeProbe {
    private ThemeProbe() {}

    /** Gives the region the window's background, and returns the plot theme that suits it. Keep a reference. */
    public static ObjectBinding<PlotTheme> of(Region region) {
        region.setStyle("-fx-background-color: -color-bg-default;");
        return Bindings.createObjectBinding(() -> suiting(region.getBackground()), region.backgroundProperty());
    }

    private static PlotTheme suiting(@Nullable Background background) {
        boolean dark = background != null
                && background.getFills().stream()
                        .anyMatch(fill -> fill.getFill() instanceof Color colour && colour.getBrightness() < 0.5);
        return dark ? PlotTheme.DARK : PlotTheme.LIGHT;
    }
}
