package org.clearline.internal.ui.schedule;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.ui.controls.Controls;
import org.kordamp.ikonli.feather.Feather;

/** The tables of units and storage, over the profiles that Commitment also uses. */
final class ScheduleInputsPane extends VBox {
    ScheduleInputsPane(ScheduleModel model) {
        ObservableValue<Boolean> ownSeries = model.kept().map(it -> it.series().isPresent());
        ObservableValue<Boolean> profiled = ownSeries.map(own -> !own);
        Button units = Controls.button("Load units…", model::chooseUnits);
        units.setId("schedule-load-units");
        units.setTooltip(Controls.tip("A table of start costs, minimum times, ramps, initial states, names and fuels"));
        Button stores = Controls.button("Load storage…", model::chooseStores);
        stores.setId("schedule-load-storage");
        stores.setTooltip(Controls.tip("A table of bus, mw, mwh, efficiency and initial_mwh"));
        Button drop = Controls.button("Drop the tables", model::dropTables, Styles.FLAT);
        Label sources = Controls.line("schedule-sources", Styles.TEXT_MUTED);
        model.kept().subscribe(it -> {
            sources.setText(
                    "Units: " + it.units().map(SavedSchedule.Sourced::source).orElse("no table") + ". Storage: "
                            + it.stores().map(SavedSchedule.Sourced::source).orElse("no table") + ".");
            drop.setDisable(it.units().isEmpty() && it.stores().isEmpty());
        });
        HBox strip = Controls.row(
                Controls.shownWhile(profiled, units),
                stores,
                sources,
                Controls.spacer(),
                Controls.shownWhile(profiled, drop));
        strip.getStyleClass().add("strip");
        Node profiles = Controls.shownWhile(profiled, model.profiles().editor());
        Node own = Controls.shownWhile(
                ownSeries,
                Controls.empty(
                        Feather.FOLDER,
                        "This case brings its own series",
                        "Its load, wind, sun, water and reserves were read from its folder, and are saved with the study."));
        VBox.setVgrow(profiles, Priority.ALWAYS);
        VBox.setVgrow(own, Priority.ALWAYS);
        getChildren().addAll(strip, profiles, own);
    }
}
