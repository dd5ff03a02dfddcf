package org.clearline.internal.ui.risk;

import atlantafx.base.theme.Styles;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Folded;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.KeptTab;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.SettingFields;
import org.clearline.internal.ui.setup.ViewControls;

/** What Risk is run over, with its tabs and its part of the left panel. */
interface RiskScope {
    Node tabs();

    ViewControls controls();

    /** What was cleared and what came of it, or else what to do. */
    Phrase headline();

    ObservableValue<Boolean> stale();

    /** Runs a refresh whenever the headline, or the need for a value of lost load, may have changed. */
    void watch(Runnable refresh);

    boolean wantsLostLoadPrice();

    void priceLostLoad();

    /** Tabs whose choice the study keeps under a name. */
    static TabPane tabs(Workspace workspace, String name, Tab... all) {
        TabPane tabs = new TabPane(all);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        KeptTab.of(tabs, name, workspace);
        return Panes.stopAt(tabs);
    }

    static Tab tab(String id, String title, Node content) {
        Tab tab = new Tab(title, content);
        tab.setId(id);
        return tab;
    }

    /** The settings of the scenarios, around a scope's own fields. */
    static Node settings(Workspace workspace, UnaryOperator<Form> own) {
        SettingFields fields = new SettingFields(workspace);
        Button estimate = Controls.button(
                "Estimate from a profile…", workspace.shared(NoiseEstimator.class, NoiseEstimator::new)::ask);
        estimate.setId("estimate-noise");
        estimate.setTooltip(
                Controls.tip("Find the volatility and the correlation from hourly forecasts and actuals of load"));
        Folded correlation = fields.correlation(estimate);
        correlation.open().set(true);
        return new VBox(
                7,
                own.apply(new Form()
                        .field("sigma", Term.VOLATILITY.label(), fields.volatility(), "%")
                        .field("seed", Term.SEED.label(), fields.seed(), "")),
                correlation);
    }
}
