package org.clearline.internal.ui.controls;

import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A section of the left panel that opens and closes, with a summary beside its heading. */
public final class Folded extends VBox {
    private final ToggleButton open = new ToggleButton();

    /** It starts closed. The id is that of its heading. */
    public Folded(String id, String title, Label summary, Node body) {
        super(4);
        open.setText(title);
        open.setId(id);
        open.getStyleClass().setAll("section-heading");
        open.setMinWidth(USE_PREF_SIZE);
        open.graphicProperty()
                .bind(open.selectedProperty()
                        .map(is -> new FontIcon(is ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        getChildren()
                .addAll(
                        Controls.row(open, Controls.spacer(), summary),
                        Controls.shownWhile(open.selectedProperty(), body));
    }

    public BooleanProperty open() {
        return open.selectedProperty();
    }
}
