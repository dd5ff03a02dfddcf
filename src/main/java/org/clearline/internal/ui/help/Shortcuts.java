package org.clearline.internal.ui.help;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Controls;

/** The dialog that lists the menus' shortcuts, and the keys that work in the map and the tables. */
public final class Shortcuts extends Dialog<ButtonType> {
    private static final List<Keys> ELSEWHERE = List.of(
            new Keys("Open the menus", "Alt"),
            new Keys("Next control", "Tab"),
            new Keys("Switch the unit in the left table", "Space"),
            new Keys("Pin the unit in the left table", "P"),
            new Keys(
                    "Copy a table's selected rows",
                    KeyCombination.valueOf("Shortcut+C").getDisplayText()));

    private record Keys(String action, String keys) {}

    public Shortcuts(List<Menu> menus) {
        List<Keys> all = Stream.concat(
                        menus.stream()
                                .flatMap(menu -> menu.getItems().stream())
                                .filter(item -> item.getAccelerator() != null)
                                .map(item -> new Keys(
                                        item.getText().replaceAll("_|…|:.*", ""),
                                        item.getAccelerator().getDisplayText())),
                        ELSEWHERE.stream())
                .toList();
        GridPane grid = new GridPane();
        grid.setHgap(18);
        grid.setVgap(5);
        int rows = (all.size() + 1) / 2;
        for (int i = 0; i < all.size(); i++) {
            grid.add(Controls.label(all.get(i).keys(), Styles.TEXT_BOLD), 2 * (i / rows), i % rows);
            grid.add(Controls.label(all.get(i).action()), 2 * (i / rows) + 1, i % rows);
        }
        setTitle("Keyboard shortcuts");
        getDialogPane()
                .setContent(new VBox(12, grid, Controls.note("The map's keys are in the tooltip of its Fit button.")));
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    }
}
