package org.clearline.internal.ui.frame;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.ViewControls;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows one view at a time, building each when it is first asked for. */
public final class ViewSwitcher {
    /** Of a view. In a narrower window the buttons have room only for their words. */
    private static final double WIDTH_FOR_ICONS = 880;

    private final Workspace workspace;
    private final List<View> views;
    private final Map<View, ViewPane> built = new HashMap<>();
    private final ReadOnlyObjectWrapper<ViewControls> controls = new ReadOnlyObjectWrapper<>();
    private final BorderPane content = new BorderPane();
    private final SegmentedButton buttons = new SegmentedButton();
    private String shownTitle = "";

    public ViewSwitcher(Workspace workspace, List<View> views) {
        this.workspace = workspace;
        this.views = List.copyOf(views);
        content.setMinSize(0, 0);
        for (View view : views) {
            ToggleButton button = new ToggleButton(view.title(), new FontIcon(view.icon()));
            button.setId("view-" + view.title().toLowerCase(Locale.ROOT));
            button.setOnAction(event -> show(view));
            button.contentDisplayProperty()
                    .bind(content.widthProperty()
                            .map(width -> width.doubleValue() < WIDTH_FOR_ICONS
                                    ? ContentDisplay.TEXT_ONLY
                                    : ContentDisplay.LEFT));
            buttons.getButtons().add(button);
        }
        views.stream().findFirst().ifPresent(this::show);
        // Later, since a view that is built asks to hear of files that open.
        workspace.document().onOpen(() -> Platform.runLater(this::buildThoseWithWork));
        buildThoseWithWork();
        workspace.document().viewWork().choices().join("view", () -> shownTitle, this::showTitled);
    }

    public List<View> views() {
        return views;
    }

    public Node buttons() {
        return buttons;
    }

    public Node content() {
        return content;
    }

    /** Those of the view on show. */
    public ReadOnlyObjectProperty<ViewControls> controls() {
        return controls.getReadOnlyProperty();
    }

    public void show(View view) {
        buttons.getButtons().get(views.indexOf(view)).setSelected(true);
        ViewPane pane = paneOf(view);
        content.setCenter(pane.content());
        controls.bind(pane.changingControls());
        shownTitle = view.title();
    }

    private void showTitled(String title) {
        views.stream().filter(view -> view.title().equals(title)).forEach(this::show);
    }

    private void buildThoseWithWork() {
        views.stream()
                .filter(view ->
                        view.hasWork().test(workspace.document().viewWork().opened()))
                .forEach(this::paneOf);
    }

    private ViewPane paneOf(View view) {
        return built.computeIfAbsent(view, it -> it.pane().apply(workspace));
    }
}
