package org.clearline.internal.ui.inspect;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.whatif.BranchEditor;
import org.clearline.internal.ui.whatif.InterfaceEditor;
import org.clearline.internal.ui.whatif.UnitEditor;
import org.kordamp.ikonli.feather.Feather;

/** Shows the {@link InspectorModel}'s page, under the what-if controls of the selection. */
public final class Inspector extends BorderPane {
    private static final double WIDTH = 310;

    private final Workspace workspace;
    private final Results results;
    private final InspectorModel model;
    private final Label title = Controls.label("", "panel-title");
    private final Label subtitle = Controls.label("", Styles.TEXT_MUTED);
    private final VBox editor = new VBox();
    private final VBox facts = new VBox(8);
    private final ScrollPane scroll = new ScrollPane();
    private final PageLayout layout;
    private boolean outdated;

    public Inspector(Workspace workspace, Results results) {
        this.workspace = workspace;
        this.results = results;
        model = new InspectorModel(workspace, results);
        layout = new PageLayout(workspace);
        Panes.stopAt(scroll);
        scroll.setId("inspector-page");
        scroll.setFocusTraversable(true);
        setId("inspector");
        getStyleClass().add("inspector-pane");
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        title.setId("inspector-title");
        title.setWrapText(true);
        title.setMinHeight(USE_PREF_SIZE);
        title.minWidthProperty().bind(subtitle.textProperty().map(text -> text.isEmpty() ? 0 : USE_PREF_SIZE));
        Button close = Controls.icon(Feather.X, "Clear the selection (Esc)", workspace.selection()::clear);
        close.setId("clear-selection");
        close.visibleProperty().bind(workspace.selection().element().map(Optional::isPresent));
        HBox header = Controls.row(title, subtitle, Controls.spacer(), close);
        header.getStyleClass().add("inspector-header");
        VBox body = new VBox(editor, facts);
        body.getStyleClass().add("inspector");
        Controls.shownWhile(Bindings.isNotEmpty(editor.getChildren()), editor);
        scroll.setContent(body);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setTop(header);
        setCenter(scroll);
        workspace.selection().element().addListener((property, was, is) -> {
            editor.getChildren().setAll(is.flatMap(this::editorOf).stream().toList());
            scroll.setVvalue(0);
            outdate();
        });
        results.nominal().problem().addListener((property, was, is) -> outdate());
        workspace.riskBindingShare().addListener((property, was, is) -> outdate());
        results.watch(this::outdate);
    }

    private Optional<Node> editorOf(Element element) {
        return switch (element.kind()) {
            case BUS, DC_LINE -> Optional.empty();
            case BRANCH -> Optional.of(new BranchEditor(workspace, results, element.index()));
            case LIMIT ->
                element.limit().filter(Target.OfLimit::isInterface).map(it -> new InterfaceEditor(workspace, it));
            case UNIT -> Optional.of(new UnitEditor(workspace, element.index()));
        };
    }

    /** One change is often announced several times, so the page is rebuilt once they are over. */
    private void outdate() {
        if (!outdated) {
            outdated = true;
            Platform.runLater(this::refresh);
        }
    }

    private void refresh() {
        outdated = false;
        Page page = model.page();
        title.setText(page.title());
        subtitle.setText(page.subtitle());
        facts.getChildren().setAll(layout.nodes(page));
    }
}
