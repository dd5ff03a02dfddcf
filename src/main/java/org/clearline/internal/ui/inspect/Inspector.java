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
import org.clearline.internal.grid.Grid;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.whatif.BranchEditor;
import org.clearline.internal.ui.whatif.UnitEditor;
import org.kordamp.ikonli.feather.Feather;

/** Explains the selection, and holds its what-if controls. With nothing selected it sums up the scenario. */
public final class Inspector extends BorderPane {
    private static final double WIDTH = 310;

    private final Workspace workspace;
    private final Results results;
    private final Label title = Controls.label("", "panel-title");
    private final Label subtitle = Controls.label("", Styles.TEXT_MUTED);
    private final VBox editor = new VBox();
    private final VBox facts = new VBox(8);
    private final ScrollPane scroll = new ScrollPane();
    private final BusPage busPage;
    private final BranchPage branchPage;
    private boolean outdated;

    public Inspector(Workspace workspace, Results results) {
        this.workspace = workspace;
        this.results = results;
        busPage = new BusPage(workspace, results);
        branchPage = new BranchPage(workspace, results);
        setId("inspector");
        getStyleClass().add("inspector-pane");
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        title.setId("inspector-title");
        title.setMinWidth(USE_PREF_SIZE);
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
        results.runner().stale().addListener((property, was, is) -> outdate());
        results.watch(this::outdate);
    }

    private Optional<Node> editorOf(Element element) {
        return switch (element.kind()) {
            case BUS -> Optional.empty();
            case BRANCH -> Optional.of(new BranchEditor(workspace, element.index()));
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
        ClearedScenario shown = results.shown();
        PageBuilder sheet = new PageBuilder(workspace.selection(), shown.grid());
        Optional<Element> selected = workspace.selection().element().get();
        title.setText(selected.map(it -> it.title(shown.grid()))
                .orElse(shown.compared().isPresent() ? "Summary" : shown.title()));
        subtitle.setText(selected.map(it -> nameOf(it, shown.grid())).orElse(""));
        selected.ifPresentOrElse(
                element -> {
                    switch (element.kind()) {
                        case BUS -> busPage.fill(sheet, element.index());
                        case BRANCH -> branchPage.fill(sheet, element.index());
                        case UNIT -> UnitPage.fill(sheet, results, element.index());
                    }
                },
                () -> Overview.fill(sheet, workspace.document(), results));
        facts.getChildren().setAll(sheet.nodes());
    }

    private static String nameOf(Element element, Grid grid) {
        return switch (element.kind()) {
            case BUS -> grid.buses().get(element.index()).name();
            case UNIT -> grid.units().get(element.index()).name();
            case BRANCH -> "";
        };
    }
}
