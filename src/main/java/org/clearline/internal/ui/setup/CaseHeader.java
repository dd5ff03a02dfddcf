package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.TextDialog;
import org.clearline.internal.ui.keep.OpenWork;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Workspace;

/** The case's name and size, its notices, and the choice of its ranked configurations. */
final class CaseHeader extends VBox {
    private static final String CASES_OWN = "Opening configuration";

    CaseHeader(Workspace workspace, OpenWork work) {
        super(4);
        Document document = workspace.document();
        Label name = Controls.label("", "panel-title");
        name.setWrapText(true);
        name.setMinHeight(USE_PREF_SIZE);
        name.setId("case-name");
        name.textProperty().bind(document.opened().map(it -> it.grid().name()));
        Label size = Controls.label("", Styles.TEXT_MUTED);
        size.setWrapText(true);
        size.setMinHeight(USE_PREF_SIZE);
        size.textProperty().bind(document.opened().map(it -> size(it.grid())));
        Hyperlink notices = new Hyperlink();
        notices.setOnAction(event -> workspace
                .dialogs()
                .show(new TextDialog("Notices about this case", work.notices().get())));
        notices.setMinWidth(USE_PREF_SIZE);
        notices.setId("notices");
        notices.textProperty().bind(work.notices().map(all -> all.size() + (all.size() == 1 ? " notice" : " notices")));
        Controls.shownWhile(work.notices().map(all -> !all.isEmpty()), notices);
        getChildren().addAll(name, Controls.row(size, Controls.spacer(), notices), configurations(document));
    }

    private static String size(Grid grid) {
        return NumberText.fixed(grid.buses().size(), 0) + " buses, "
                + NumberText.fixed(grid.branches().size(), 0) + " branches";
    }

    private static MenuButton configurations(Document document) {
        MenuButton choice = new MenuButton();
        choice.setId("configuration");
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setMnemonicParsing(false);
        choice.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> nameInUse(document), document.inputs(), document.configurations()));
        document.configurations().subscribe(all -> {
            MenuItem own = new MenuItem(CASES_OWN);
            own.setOnAction(event -> document.choose(document.opened().get().configuration()));
            choice.getItems().setAll(own);
            all.forEach(ranked -> choice.getItems().add(item(document, ranked)));
        });
        return Controls.shownWhile(document.configurations().map(all -> !all.isEmpty()), choice);
    }

    private static String nameInUse(Document document) {
        Configuration now = document.inputs().get().configuration();
        Configuration own = document.opened().get().configuration();
        boolean asChosen = now.equals(own)
                || document.configurations().get().stream()
                        .anyMatch(it -> it.configuration().equals(now));
        return (now.name().equals(own.name()) ? CASES_OWN : now.name()) + (asChosen ? "" : ", edited");
    }

    private static MenuItem item(Document document, RankedConfiguration ranked) {
        MenuItem item = new MenuItem(ranked.configuration().name() + ": " + NumberText.fixed(ranked.hours(), 0)
                + " hours, " + ranked.freeUnits().size() + " free units");
        item.setOnAction(event -> document.choose(ranked.configuration()));
        return item;
    }
}
