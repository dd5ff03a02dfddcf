package org.clearline.internal.ui.market;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.keep.Attachments;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;

/** The line above the map: why there are no prices, or how the paper's answer to this scenario fares. */
final class Verdict extends HBox {
    private final Results results;
    private final Label text = Controls.label("");
    private final Button attach;
    private final Button synthetic;

    Verdict(Results results, Attachments attachments) {
        this.results = results;
        attach = Controls.button("Attach offers…", attachments::attachOffers);
        synthetic = Controls.button("Use synthetic offers", attachments::useSyntheticOffers, Styles.ACCENT);
        synthetic.setId("synthetic-offers");
        text.setId("verdict");
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        managedProperty().bind(visibleProperty());
        results.nominal().problem().addListener((property, was, is) -> refresh());
        results.watch(this::refresh);
    }

    private void refresh() {
        ClearedScenario shown = results.shown();
        getChildren().setAll(text);
        String problem = results.nominal().problem().get();
        if (shown.compared().isPresent()) {
            ClearedScenario.Compared compared = shown.compared().get();
            say(compared.verdict(), compared.isRight() ? Styles.ACCENT : Styles.WARNING);
        } else if (!problem.isEmpty() && !shown.grid().hasOffers()) {
            say("This case lacks offers, so it has no prices yet.", Styles.WARNING);
            getChildren().addAll(attach, synthetic);
        } else if (!problem.isEmpty()) {
            say(problem, Styles.DANGER);
        } else {
            say("", Styles.ACCENT);
        }
    }

    private void say(String words, String style) {
        text.setText(words);
        getStyleClass().setAll("verdict", style);
        setVisible(!words.isEmpty());
    }
}
