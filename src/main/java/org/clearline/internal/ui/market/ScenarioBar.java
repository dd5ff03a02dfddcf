package org.clearline.internal.ui.market;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.results.Baseline;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.results.Scenarios;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Steps through the scenarios, says what kind of answer is on show, and pins the baseline. */
final class ScenarioBar extends HBox {
    ScenarioBar(MarketModel model, Results results) {
        Panes.stopAt(this);
        getStyleClass().add("strip");
        Scenarios scenarios = results.scenarios();
        BooleanBinding nominal = scenarios.position().lessThan(0);
        BooleanBinding none = Bindings.createBooleanBinding(
                () -> scenarios.tested().isEmpty(), results.runner().finished());
        Button home = Controls.button("Nominal", scenarios::showNominal);
        home.setId("nominal");
        home.disableProperty().bind(nominal);
        Button back = Controls.icon(Feather.CHEVRON_LEFT, "Previous scenario", () -> scenarios.step(-1));
        back.disableProperty().bind(nominal);
        Button next = Controls.icon(Feather.CHEVRON_RIGHT, "Next scenario", () -> scenarios.step(1));
        next.setId("next-scenario");
        next.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> scenarios.position().get() + 1
                                >= scenarios.tested().size(),
                        scenarios.position(),
                        results.runner().finished()));
        NumberField number = NumberField.optional(
                scenarios
                        .shown()
                        .map(it -> it.compared().isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of((double) it.scenario().number())),
                typed -> typed.ifPresentOrElse(it -> scenarios.show(Math.round(it)), scenarios::showNominal));
        number.setId("scenario");
        number.setPromptText("nominal");
        number.setAlignment(Pos.CENTER);
        number.setPrefWidth(68);
        number.setMinWidth(USE_PREF_SIZE);
        number.disableProperty().bind(none);
        Label name = Term.SCENARIO.label();
        name.setLabelFor(number);
        name.setMinWidth(USE_PREF_SIZE);
        Button worst = Controls.button("Worst", scenarios::showWorst);
        worst.setId("worst");
        worst.setTooltip(Controls.tip("The scenario in which ITS is furthest off"));
        worst.disableProperty().bind(none);
        getChildren().addAll(name, back, number, next, home, worst);
        getChildren().addAll(badges(model, results, nominal));
        getChildren().addAll(Controls.spacer(), baselineButton(results));
    }

    private static List<Node> badges(MarketModel model, Results results, BooleanBinding nominal) {
        HBox status = Controls.row();
        status.setId("status");
        status.setMinWidth(USE_PREF_SIZE);
        model.watch(() -> status.getChildren()
                .setAll(model.status().map(it -> it.label("badge")).stream().toList()));
        Label caution = Term.NOT_UNIQUE.phrase("").in(Tone.WARNING).label("badge");
        caution.setId("not-unique");
        caution.setMinWidth(USE_PREF_SIZE);
        caution.textProperty().bind(results.scenarios().shown().map(ClearedScenario::caution));
        Lasting updating = new Lasting(results.nominal().updating().and(nominal));
        return List.of(
                status,
                Controls.shownWithText(caution),
                Controls.shownWhile(updating, Controls.label("Clearing…", Styles.TEXT_MUTED)));
    }

    private static Button baselineButton(Results results) {
        Baseline baseline = results.baseline();
        Button pin = Controls.button("", baseline::toggle);
        pin.setId("baseline");
        pin.setMinWidth(USE_COMPUTED_SIZE);
        // Beside two badges in a narrow window, it keeps its verb.
        pin.setTextOverrun(OverrunStyle.WORD_ELLIPSIS);
        pin.setEllipsisString("");
        pin.setGraphic(new FontIcon(Feather.BOOKMARK));
        pin.setTooltip(Controls.tip(Term.BASELINE.meaning()));
        pin.textProperty().bind(baseline.inputs().map(it -> it.isPresent() ? "Drop baseline" : "Pin baseline"));
        return pin;
    }
}
