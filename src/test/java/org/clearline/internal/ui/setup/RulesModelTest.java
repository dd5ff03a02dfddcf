package org.clearline.internal.ui.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.support.InputException;
import org.clearline.internal.testing.SharedData;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.whatif.RuleEdits;
import org.clearline.internal.ui.whatif.RuleWords;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesModelTest {
    @TempDir
    Path home;

    private Desk desk;
    private RulesModel model;
    private RuleEdits edits;

    @BeforeEach
    void open() {
        desk = new Desk(home);
        model = new RulesModel(desk.workspace, desk.results);
        edits = new RuleEdits(desk.workspace);
    }

    @Test
    void theSummaryNamesReservesThatOnlyAScheduleHolds() {
        assertThat(RuleWords.summary(Rules.NONE, false)).isEqualTo("ratings only");
        assertThat(RuleWords.summary(Rules.NONE, true)).isEqualTo("reserves in Schedule");
    }

    @Test
    void anInsecureMarketGetsAnOverloadPriceInTheSameStep() {
        model.setSecure(true);
        desk.assertPrices(16, 16, 2016);
        assertThat(desk.workspace.jobs().status().get()).contains("overload price was set to 2,000");
        desk.document.undo();
        assertThat(edits.rules()).isEqualTo(Rules.NONE);
        desk.document.redo();
        assertThat(RuleWords.summary(edits.rules(), false)).isEqualTo("N-1, overloads");
        model.setSecure(false);
        assertThat(edits.rules()).isEqualTo(Rules.NONE);
    }

    @Test
    void aSecureMarketKeepsHardLimitsAndAUsersPriceIsLeftAlone() {
        desk.whatIf.setRating(2, 160);
        model.setSecure(true);
        desk.assertPrices(16, 16, 16);
        assertThat(edits.rules().allowsOverloads()).isFalse();
        edits.setEmergencyFactor(0.5);
        assertThat(desk.shown().diagnosis()).isPresent();
        edits.setOverloadPrice(OptionalDouble.of(500));
        model.setSecure(false);
        model.setSecure(true);
        desk.assertPrices(16, 16, 516);
    }

    @Test
    void noMarketIsBuiltOnTheWindowsThread() {
        model.setSecure(true);
        model.setLosses(true);
        assertThat(desk.document.market().get().orElseThrow().rules()).isEqualTo(Rules.NONE);
        assertThat(desk.shown().rules().has(Losses.class)).isTrue();
    }

    @Test
    void valuesThatMakeNoSenseAreRefused() {
        assertThatThrownBy(() -> edits.setOverloadPrice(OptionalDouble.of(0))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> edits.setEmergencyFactor(-1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> edits.setEmergencyFactor(101)).hasMessageContaining("from 0.01 to 100");
    }

    @Test
    void aBadFileChangesNothing() throws IOException {
        give("name,branches,min_mw,max_mw\nWest,9,,50\n");
        model.setInterfaces(true);
        desk.settle();
        assertThat(desk.dialogs.errors).singleElement().asString().contains("rules.csv", "9");
        assertThat(edits.rules()).isEqualTo(Rules.NONE);
    }

    @Test
    void rulesFromFilesComeBackWhenSwitchedOnAgainAndWithASavedStudy() throws IOException {
        give("name,branches,min_mw,max_mw\nWest,1 3,,140\n");
        model.setInterfaces(true);
        desk.settle();
        give("zone,requirement_mw,units,price,max_mw\nSystem,20,all,3,\n");
        model.setReserves(true);
        desk.settle();
        give("name,branches\nSouth,2\n");
        model.loadContingencies();
        desk.settle();
        model.setLosses(true);
        Rules all = edits.rules();
        assertThat(RuleWords.summary(all, false)).isEqualTo("contingencies, overloads, interfaces, reserves, losses");
        model.setInterfaces(false);
        model.setInterfaces(true);
        assertThat(edits.rules()).isEqualTo(all);

        double[] prices = desk.shown().readings().lmp().toArray();
        Path study = home.resolve("work.clearline");
        desk.dialogs.files.add(study);
        desk.session.save();
        desk.settle();
        Desk later = new Desk(home);
        later.session.open(study.toString());
        later.assertPrices(prices);
        assertThat(later.document.inputs().get().rules()).isEqualTo(all);
    }

    /** The costs are those of MATPOWER's rundcopf. */
    @Test
    void aCasesOwnRulesHoldOnceSwitchedOnEvenAfterSaving() {
        desk.session.open(SharedData.file("cases/matpower/t_case30_userfcns.m").toString());
        assertThat(cost()).isCloseTo(565.205966, within(1e-5));
        Path study = home.resolve("own.clearline");
        desk.dialogs.files.add(study);
        desk.session.save();
        desk.settle();
        desk.session.open(study.toString());
        desk.settle();
        model.setInterfaces(true);
        assertThat(cost()).isCloseTo(565.597585, within(1e-5));
        model.setReserves(true);
        assertThat(cost()).isCloseTo(745.897585, within(1e-5));
    }

    private double cost() {
        return desk.shown().solution().orElseThrow().cost();
    }

    private void give(String text) throws IOException {
        desk.dialogs.files.add(Files.writeString(home.resolve("rules.csv"), text));
    }
}
