package org.clearline.internal.ui.limits;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;

/** The Limits tab: one of five tables, chosen at its left. */
public final class LimitsPane extends BorderPane {
    private final ToggleGroup group = new ToggleGroup();
    private final VBox choices = new VBox();

    public LimitsPane(Workspace workspace, Results results) {
        LimitTables tables = new LimitTables(workspace, results);
        group.selectedToggleProperty().addListener((property, was, is) -> {
            if (is == null) {
                group.selectToggle(was);
            } else {
                setCenter((Node) is.getUserData());
            }
        });
        add("Binding", tables.limits());
        add("Contingencies", tables.contingencies());
        add("Interfaces", tables.interfaces());
        add("Reserves", tables.reserves());
        add("Shift factors", tables.shiftFactors());
        workspace
                .document()
                .viewWork()
                .choices()
                .join(
                        "limits",
                        () -> ((ToggleButton) group.getSelectedToggle()).getText(),
                        title -> group.selectToggle(group.getToggles().stream()
                                .filter(it -> ((ToggleButton) it).getText().equals(title))
                                .findFirst()
                                .orElse(group.getToggles().get(0))));
        choices.getStyleClass().add("table-choices");
        choices.setMinSize(USE_PREF_SIZE, 0);
        setLeft(choices);
    }

    private void add(String title, Node table) {
        ToggleButton choice = new ToggleButton(title);
        choice.setId("show-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        choice.setUserData(table);
        choice.setToggleGroup(group);
        choice.setMaxWidth(Double.MAX_VALUE);
        choices.getChildren().add(choice);
    }
}
