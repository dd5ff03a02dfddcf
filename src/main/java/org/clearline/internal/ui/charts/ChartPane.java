package org.clearline.internal.ui.charts;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.ObjectBinding;
import javafx.geometry.Insets;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.text.TextAlignment;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.Mark;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Selection;
import org.clearline.internal.ui.model.Workspace;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.MouseHandlerFX;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/**
 * Shows one figure in the window's theme, or says what to do to get one. Pointing at a chart names the nearest mark
 * and clicking reports it; dragging zooms, and the context menu exports and copies.
 */
public final class ChartPane extends StackPane implements FigureView {
    private static final double REACH = 18;

    private final ChartViewer viewer = new ChartViewer();
    private final Label empty = new Label();
    private final Tooltip tooltip = Controls.tip("");
    private final ObjectBinding<PlotTheme> theme = ThemeProbe.of(this);
    /** Not a request for layout, which JavaFX can lose for good inside a tab. */
    private final AnimationTimer nextPulse = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            rebuild();
        }
    };

    private @Nullable Figure figure;
    private @Nullable List<Mark> marks;
    private @Nullable Highlight highlight;
    private Set<Target> chosen = Set.of();
    private Optional<Target> shared = Optional.empty();
    private Consumer<Target> onSelect = target -> {};
    private Set<Target> selected = Set.of();
    private Consumer<Target> onPick = target -> {};
    private boolean outdated;

    /** An empty pane with the text that it shows whenever it has no figure. */
    public ChartPane(String emptyText) {
        getStyleClass().add("chart-pane");
        setMinSize(120, 90);
        setPrefSize(420, 260);
        empty.setText(emptyText);
        empty.setWrapText(true);
        empty.setTextAlignment(TextAlignment.CENTER);
        empty.setPadding(new Insets(16));
        empty.getStyleClass().add("text-muted");
        viewer.setVisible(false);
        viewer.setManaged(false);
        empty.visibleProperty().bind(viewer.visibleProperty().not());
        getChildren().addAll(viewer, empty);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        theme.addListener((property, before, now) -> outdate());
        sceneProperty().addListener((property, before, now) -> nextPulse.start());
        wireMouse(viewer.getCanvas());
        MenuItem reset = new MenuItem("Reset zoom");
        reset.setOnAction(event -> outdate());
        viewer.getContextMenu().getItems().setAll(FigureActions.menuItems(this, this, theme::get));
        viewer.getContextMenu().getItems().addAll(new SeparatorMenuItem(), reset);
    }

    /** Shares the workspace's selection both ways, and has "Export all" write the figure under this name. */
    public ChartPane link(Workspace workspace, String fileStem) {
        Selection selection = workspace.selection();
        onSelect = target -> Links.select(selection, target);
        selection.element().addListener((property, before, now) -> {
            shared = Links.selected(selection, workspace.document().grid());
            reselect();
        });
        Links.register(workspace, fileStem, this, 900, 520);
        return this;
    }

    /** Shows a figure. It is drawn at the next pulse, so calling this many times in a row costs little. */
    public void show(Figure shown) {
        figure = shown;
        marks = null;
        setAccessibleText(shown.title());
        viewer.setVisible(true);
        outdate();
    }

    /** Goes back to the text. */
    public void clear() {
        figure = null;
        marks = null;
        viewer.setVisible(false);
        tooltip.hide();
    }

    /** Goes back to a new text. */
    public void clear(String emptyText) {
        empty.setText(emptyText);
        clear();
    }

    /** Called with the bus, branch or scenario that the user clicks. */
    public void setOnPick(Consumer<Target> action) {
        onPick = action;
    }

    /** Rings these buses, branches and scenarios, in this chart and in later ones. */
    public void highlight(Collection<? extends Target> targets) {
        chosen = Set.copyOf(targets);
        reselect();
    }

    private void reselect() {
        Set<Target> all = Stream.concat(chosen.stream(), shared.stream()).collect(Collectors.toSet());
        if (!selected.equals(all)) {
            selected = all;
            if (!outdated && figure instanceof Chart) {
                ring(viewer.getChart().getXYPlot());
            }
        }
    }

    @Override
    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        viewer.resizeRelocate(0, 0, getWidth(), getHeight());
        rebuild();
    }

    private void rebuild() {
        if (outdated && figure != null && getScene() != null && getWidth() > 0) {
            outdated = false;
            highlight = null;
            if (figure instanceof Chart chart) {
                JFreeChart built = chart.build(theme.get());
                ring(built.getXYPlot());
                viewer.setChart(built);
            } else {
                viewer.setChart(new JFreeChart(null, PlotTheme.TITLE, new Whole(figure, theme.get()), false));
            }
        }
    }

    private void outdate() {
        outdated = true;
        nextPulse.start();
    }

    private void ring(XYPlot plot) {
        if (highlight != null) {
            plot.removeAnnotation(highlight, selected.isEmpty());
            highlight = null;
        }
        if (!selected.isEmpty()) {
            highlight = new Highlight(
                    marks().stream()
                            .filter(mark -> selected.contains(mark.target()))
                            .toList(),
                    theme.get());
            plot.addAnnotation(highlight);
        }
    }

    private List<Mark> marks() {
        if (marks == null) {
            marks = figure instanceof Chart chart ? chart.marks() : List.of();
        }
        return marks;
    }

    private void wireMouse(ChartCanvas canvas) {
        canvas.setTooltipEnabled(false);
        canvas.setRangeZoomable(false);
        // The wheel belongs to whatever scrolls around the chart, and the anchor would redraw it on every click.
        for (String unwanted : List.of("scroll", "anchor", "tooltip")) {
            MouseHandlerFX handler = canvas.getMouseHandler(unwanted);
            if (handler != null) {
                canvas.removeAuxiliaryMouseHandler(handler);
            }
        }
        canvas.addEventHandler(MouseEvent.MOUSE_MOVED, event -> {
            Optional<Mark> mark = markAt(event);
            canvas.setCursor(mark.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
            mark.ifPresentOrElse(
                    found -> {
                        tooltip.setText(found.text());
                        tooltip.show(canvas, event.getScreenX() + 14, event.getScreenY() + 14);
                    },
                    tooltip::hide);
        });
        canvas.addEventHandler(MouseEvent.MOUSE_EXITED, event -> tooltip.hide());
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> tooltip.hide());
        canvas.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                markAt(event).ifPresent(mark -> onSelect.andThen(onPick).accept(mark.target()));
            }
        });
    }

    private Optional<Mark> markAt(MouseEvent event) {
        if (outdated || viewer.getRenderingInfo() == null || !(viewer.getChart().getPlot() instanceof XYPlot plot)) {
            return Optional.empty();
        }
        Rectangle2D area = viewer.getRenderingInfo().getPlotInfo().getDataArea();
        Mark nearest = null;
        double least = REACH;
        for (Mark mark : marks()) {
            Line2D line = mark.on(plot, area);
            double distance = line.getP1().equals(line.getP2())
                    ? line.getP1().distance(event.getX(), event.getY())
                    : line.ptSegDist(event.getX(), event.getY());
            if (distance <= least) {
                least = distance;
                nearest = mark;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Any figure as a plot that fills the viewer. */
    private static final class Whole extends Plot {
        private static final long serialVersionUID = 1L;

        private final transient Figure figure;
        private final PlotTheme theme;

        Whole(Figure figure, PlotTheme theme) {
            this.figure = figure;
            this.theme = theme;
        }

        @Override
        public String getPlotType() {
            return figure.title();
        }

        @Override
        public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
            figure.draw(g, area.getMaxX(), area.getMaxY(), theme);
        }
    }
}
