package org.clearline.internal.ui.map;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.plot.Target;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.plot.map.Projection;
import org.clearline.internal.ui.charts.ThemeProbe;
import org.clearline.internal.ui.model.Latest;
import org.jspecify.annotations.Nullable;

/** Shows the model's figure. Frames are drawn off the window's thread, and those overtaken meanwhile are skipped. */
final class MapSurface extends Region {
    private final ObjectBinding<PlotTheme> theme = ThemeProbe.of(this);
    private final ImageView view = new ImageView();
    private final MapModel model;
    private final Latest frames;
    /** Used by one frame at a time: drawn in the background, then copied before the next begins. */
    private BufferedImage buffer = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);

    private @Nullable Frame asked;

    private record Frame(NetworkFigure figure, int width, int height, double density, PlotTheme theme) {}

    MapSurface(MapModel model, Latest frames) {
        this.model = model;
        this.frames = frames;
        view.setManaged(false);
        getChildren().add(view);
        setMinSize(0, 0);
        setPrefSize(640, 420);
        setFocusTraversable(true);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        model.figure().addListener((property, before, now) -> refresh());
        sceneProperty().addListener((property, before, now) -> refresh());
        theme.addListener((property, before, now) -> refresh());
    }

    PlotTheme theme() {
        return theme.get();
    }

    ObservableValue<PlotTheme> themeValue() {
        return theme;
    }

    /** The panel under a point, or else the first. */
    Optional<Projection> panelAt(double x) {
        return model.figure().get().map(figure -> {
            List<Projection> panels = figure.projections(getWidth(), getHeight());
            return panels.stream()
                    .filter(panel -> x <= panel.panel().getMaxX())
                    .findFirst()
                    .orElse(panels.get(0));
        });
    }

    Optional<Target> targetAt(double x, double y) {
        return panelAt(x).flatMap(panel -> model.figure().get().orElseThrow().targetAt(panel, x, y));
    }

    @Override
    protected void layoutChildren() {
        refresh();
    }

    private void refresh() {
        Optional<NetworkFigure> figure = model.figure().get();
        if (figure.isEmpty() || getScene() == null || getWidth() < 1 || getHeight() < 1) {
            asked = null;
            view.setImage(null);
            return;
        }
        double density =
                getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
        Frame frame = new Frame(
                figure.get(),
                (int) Math.ceil(getWidth() * density),
                (int) Math.ceil(getHeight() * density),
                density,
                theme.get());
        if (!frame.equals(asked)) {
            asked = frame;
            frames.submit(() -> draw(frame), drawn -> present(drawn, density), refusal -> view.setImage(null));
        }
    }

    private BufferedImage draw(Frame frame) {
        if (buffer.getWidth() != frame.width() || buffer.getHeight() != frame.height()) {
            buffer = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        }
        FigureFiles.paint(frame.figure(), buffer, frame.density(), frame.theme());
        return buffer;
    }

    private void present(BufferedImage drawn, double density) {
        if (asked == null) {
            return;
        }
        int width = drawn.getWidth();
        int height = drawn.getHeight();
        WritableImage image =
                view.getImage() instanceof WritableImage old && old.getWidth() == width && old.getHeight() == height
                        ? old
                        : new WritableImage(width, height);
        int[] pixels = ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        view.setImage(image);
        view.setFitWidth(width / density);
        view.setFitHeight(height / density);
    }
}
