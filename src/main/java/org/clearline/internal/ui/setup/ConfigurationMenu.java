package org.clearline.internal.ui.setup;

import javafx.beans.binding.Bindings;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.KeptRanking;

/** The choice among the ranked configurations. */
final class ConfigurationMenu extends MenuButton {

    ConfigurationMenu(Document document) {
        setId("configuration");
        setMaxWidth(Double.MAX_VALUE);
        setMnemonicParsing(false);
        textProperty()
                .bind(Bindings.createStringBinding(
                        document::configurationName, document.inputs(), document.opened(), document.ranking()));
        document.ranking().subscribe(ranking -> {
            MenuItem own = new MenuItem(KeptRanking.CASES_OWN);
            own.setOnAction(event -> document.choose(document.opened().get().configuration()));
            MenuItem stale = new MenuItem("Stale: these were ranked on other inputs");
            stale.setDisable(true);
            stale.visibleProperty().bind(document.rankingStale());
            getItems().setAll(own, stale);
            ranking.configurations().forEach(ranked -> getItems().add(item(document, ranked)));
        });
    }

    private static MenuItem item(Document document, RankedConfiguration ranked) {
        MenuItem item = new MenuItem(ranked.configuration().name() + ": " + NumberText.fixed(ranked.hours(), 0)
                + " hours, " + ranked.freeUnits().size() + " marginal units");
        item.setOnAction(event -> document.choose(ranked.configuration()));
        return item;
    }
}
