package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Folded;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.TextDialog;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.whatif.RuleEdits;
import org.clearline.internal.ui.whatif.RuleWords;
import org.clearline.internal.ui.whatif.WhatIf;
import org.kordamp.ikonli.feather.Feather;

/** The rules that every view clears under. The section starts closed, and its heading names the rules in force. */
final class MarketRules extends VBox {
    private final ObservableValue<Rules> rules;

    MarketRules(Workspace workspace, Results results) {
        rules = workspace.document().inputs().map(Inputs::rules);
        Label summary = Controls.line("rules-summary", Styles.TEXT_MUTED);
        ObservableValue<Boolean> hourlyReserves = ScheduleWork.of(workspace)
                .kept()
                .map(kept -> kept.series()
                        .flatMap(it -> it.content().outlook().reserves(0))
                        .isPresent());
        summary.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> RuleWords.summary(rules.getValue(), hourlyReserves.getValue()), rules, hourlyReserves));
        Folded section = new Folded(
                "market-rules", "Market rules", summary, body(workspace, new RulesModel(workspace, results)));
        workspace.document().viewWork().choices().join("market-rules", section.open());
        getChildren().add(section);
    }

    private Node body(Workspace workspace, RulesModel model) {
        RuleEdits edits = new RuleEdits(workspace);
        NumberField factor = NumberField.of(
                rules.map(now -> now.find(Contingencies.class)
                        .map(Contingencies::emergencyFactor)
                        .orElse(1.0)),
                edits::setEmergencyFactor);
        factor.disableProperty()
                .bind(rules.map(now -> now.find(Contingencies.class).isEmpty()));
        Form form = new Form()
                .field("emergency-factor", Term.EMERGENCY_FACTOR.label(), factor, "")
                .field(
                        "overload-price",
                        Term.OVERLOAD_PRICE.label(),
                        price(Rules::overloadPrice, edits::setOverloadPrice),
                        "$/MWh")
                .field(
                        "lost-load",
                        Term.LOST_LOAD.label(),
                        price(Rules::lostLoadPrice, new WhatIf(workspace.document())::setLostLoadPrice),
                        "$/MWh");
        return new VBox(
                withFile(
                        box(
                                "contingencies",
                                Term.CONTINGENCY,
                                "N-1 security",
                                Contingencies.class,
                                RuleWords::of,
                                model::setSecure),
                        model::loadContingencies),
                withFile(
                        box(
                                "interfaces",
                                Term.INTERFACE,
                                "Interfaces",
                                Interfaces.class,
                                RuleWords::of,
                                model::setInterfaces),
                        model::loadInterfaces),
                withFile(
                        box("reserves", Term.RESERVE, "Reserves", Reserves.class, RuleWords::of, model::setReserves),
                        model::loadReserves),
                line(box(
                        "losses",
                        Term.LOSSES,
                        "Marginal losses",
                        Losses.class,
                        it -> "Marginal losses",
                        model::setLosses)),
                form,
                notices(workspace));
    }

    private NumberField price(ToDoubleFunction<Rules> price, Consumer<OptionalDouble> set) {
        NumberField field = NumberField.optional(
                rules.map(now -> DoubleStream.of(price.applyAsDouble(now))
                        .filter(Double::isFinite)
                        .findFirst()),
                set);
        field.setPromptText("none");
        return field;
    }

    /** A box that is ticked only while its rule is in force, and not while a file is still being asked for. */
    private <R extends Rule> CheckBox box(
            String id, Term term, String off, Class<R> kind, Function<R, String> on, Consumer<Boolean> set) {
        CheckBox box = new CheckBox();
        box.setId("rule-" + id);
        box.setTooltip(Controls.tip(term.title() + ". " + term.meaning()));
        box.setAccessibleHelp(term.meaning());
        box.textProperty().bind(rules.map(now -> now.find(kind).map(on).orElse(off)));
        Runnable follow = () -> box.setSelected(rules.getValue().find(kind).isPresent());
        rules.subscribe(now -> follow.run());
        box.setOnAction(event -> {
            set.accept(box.isSelected());
            follow.run();
        });
        return box;
    }

    private static Node withFile(CheckBox box, Runnable load) {
        String what = box.getId().substring("rule-".length());
        Button file = Controls.icon(Feather.FOLDER, "Load " + what + " from a file", load);
        file.setId("load-" + what);
        return line(box, Controls.spacer(), file);
    }

    private static Node line(Node... nodes) {
        HBox row = Controls.row(nodes);
        row.setMinHeight(26);
        return row;
    }

    /** What the rules could not do as asked. */
    private static Node notices(Workspace workspace) {
        ObservableValue<List<String>> all = workspace
                .document()
                .market()
                .map(market -> market.map(Market::notices).orElse(List.of()));
        Hyperlink link = new Hyperlink();
        link.setId("rule-notices");
        link.textProperty()
                .bind(all.map(it -> it.size() + (it.size() == 1 ? " notice" : " notices") + " about these rules"));
        link.setOnAction(
                event -> workspace.dialogs().show(new TextDialog("Notices about the market rules", all.getValue())));
        return Controls.shownWhile(all.map(it -> !it.isEmpty()), link);
    }
}
