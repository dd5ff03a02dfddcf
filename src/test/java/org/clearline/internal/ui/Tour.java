package org.clearline.internal.ui;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.support.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clicks through the window and photographs it for docs/tour.md. It is no test: run it with {@code -Dtest=Tour}. */
class Tour {
    private final Path folder = Path.of(System.getProperty("tour.out", "docs/images"));
    private WindowDriver user;

    @Test
    void photograph(@TempDir Path home) throws Exception {
        try (WindowDriver driver = new WindowDriver(home, Cases.BUNDLED)) {
            user = driver;
            shoot("opening");
            user.click("#run");
            user.settle();
            user.click("#worst");
            shoot("workbench");
        }
    }

    private void shoot(String name) throws IOException {
        user.moveTo(5, 790);
        user.settle();
        WritableImage shot = WindowDriver.onWindow(() -> user.stage.getScene().snapshot(null));
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        int[] pixels = new int[width * height];
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        AtomicFile.write(folder.resolve(name + ".png"), out -> ImageIO.write(image, "png", out));
    }
}
