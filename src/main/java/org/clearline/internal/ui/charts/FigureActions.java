package org.clearline.internal.ui.charts;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.Region;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.ImageSize;
import org.clearline.internal.plot.PlotTheme;

/** Exporting and copying, for every view of a figure. */
public final class FigureActions {
    private FigureActions() {}

    /** The menu items that export and copy a view's figure, at the size that {@code shown} has on screen. */
    public static List<MenuItem> menuItems(FigureView view, Region shown, Supplier<PlotTheme> theme) {
        MenuItem export = new MenuItem("Export image…");
        export.setId("export-image");
        export.setOnAction(event -> view.figure().ifPresent(figure -> ExportDialog.show(shown, figure)));
        MenuItem copy = new MenuItem("Copy image");
        copy.setId("copy-image");
        copy.setOnAction(event -> view.figure().ifPresent(figure -> copy(figure, shown, theme.get())));
        return List.of(export, copy);
    }

    /** Puts the figure on the clipboard, drawn afresh at twice the screen's resolution. */
    public static void copy(Figure figure, Region shown, PlotTheme theme) {
        BufferedImage drawn = FigureFiles.image(figure, ImageSize.sharp(shown.getWidth(), shown.getHeight()), theme);
        int width = drawn.getWidth();
        int height = drawn.getHeight();
        WritableImage image = new WritableImage(width, height);
        int[] pixels = drawn.getRGB(0, 0, width, height, null, 0, width);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        ClipboardContent content = new ClipboardContent();
        content.putImage(image);
        Clipboard.getSystemClipboard().setContent(content);
    }
}
