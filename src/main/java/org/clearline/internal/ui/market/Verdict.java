package org.clearline.internal.ui.market;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.keep.Attachments;
import org.clearline.internal.ui.results.Runner;
import org.clearline.internal.ui.whatif.RuleEdits;

/** The line above the map. It is always there and one line high, so that nothing below it moves. */
final class Verdict extends HBox {
    Verdict(MarketModel model, Runner runner, Attachments attachments, RuleEdits rules) {
        Button attach = Controls.button("Attach offers…", attachments::attachOffers);
        Button synthetic = Controls.button("Use synthetic offers", attachments::useSyntheticOffers, Styles.ACCENT);
        synthetic.setId("synthetic-offers");
        Label text = Controls.line("verdict");
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        Label stale = Controls.staleMark(runner.stale());
        stale.setId("stale");
        stale.setText("Comparison is stale");
        Button relax = Controls.button("", () -> rules.setOverloadPrice(model.suggestedOverloadPrice()), Styles.ACCENT);
        relax.setId("price-overloads");
        Controls.shownWhile(relax.textProperty().isNotEmpty(), relax);
        BooleanProperty lacksOffers = new SimpleBooleanProperty();
        getChildren().addAll(text, Controls.shownWhile(lacksOffers, Controls.row(attach, synthetic)), relax, stale);
        model.watch(() -> {
            Phrase verdict = model.verdict();
            text.setText(verdict.text());
            getStyleClass().setAll("verdict", verdict.tone().styleClass());
            lacksOffers.set(model.lacksOffers());
            OptionalDouble price = model.suggestedOverloadPrice();
            relax.setText(
                    price.isEmpty() ? "" : "Allow overloads at " + NumberText.fixed(price.getAsDouble(), 0) + " $/MWh");
        });
    }
}
