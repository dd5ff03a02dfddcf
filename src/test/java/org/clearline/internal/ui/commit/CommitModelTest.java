package org.clearline.internal.ui.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.model.HeldWork;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.ScriptedDialogs;
import org.clearline.internal.ui.model.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommitModelTest {
    private static final Grid GRID = Grids.pair(100, 50, Offer.linear(10), Offer.linear(30));

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final HeldWork work = new HeldWork();
    private final Inputs inputs = Inputs.of(GRID, Configuration.of(GRID));
    private final Workspace workspace = Workspace.on(inputs, dialogs, work, Runnable::run);
    private final CommitModel model = new CommitModel(workspace);

    @TempDir
    Path folder;

    @Test
    void commitsAProfileAndPutsAConfigurationInUse() throws IOException {
        load("load\n20\n80\n30\n40\n", Assignment.Role.LOAD);
        model.commit();
        work.finishAll();
        List<RankedConfiguration> ranked = workspace.document().ranking().get().configurations();
        assertThat(ranked).extracting(RankedConfiguration::hours).containsExactly(3, 1);
        model.choose(ranked.get(1));
        assertThat(workspace.document().inputs().get().configuration().loadMw().sum())
                .isEqualTo(80);
        assertThat(model.inUse().getValue()).contains(ranked.get(1));
        assertThat(model.stale().getValue()).isFalse();
        model.setReservePercent(20);
        assertThat(model.stale().getValue()).isTrue();
        workspace.document().undo();
        assertThat(model.inUse().getValue()).isEmpty();
    }

    @Test
    void aCommitmentThatServesNoHourLeavesTheOldConfigurationsStale() throws IOException {
        load("load\n20\n80\n", Assignment.Role.LOAD);
        model.commit();
        work.finishAll();
        model.profiles().setPeakMw(OptionalDouble.of(90_000));
        model.commit();
        work.finishAll();

        assertThat(workspace.document().ranking().get().configurations()).hasSize(2);
        assertThat(model.stale().getValue()).isTrue();
        assertThat(model.hoursStale().getValue()).isFalse();
        assertThat(model.headline().text())
                .startsWith("Committed 0 of 2 hours")
                .contains("earlier ranking")
                .doesNotContain("0 distinct");
    }

    @Test
    void aReopenedStudyStillWarnsOfHoursThatCannotBeServed() throws IOException {
        Desk desk = new Desk(folder);
        CommitModel first = new CommitModel(desk.workspace);
        desk.dialogs.files.add(Files.writeString(folder.resolve("load.csv"), "load\n100\n110\n390\n"));
        first.profiles().choose(Assignment.Role.LOAD);
        desk.settle();
        first.commit();
        desk.settle();
        desk.dialogs.files.add(folder.resolve("work.clearline"));
        desk.session.save();
        desk.settle();

        Desk later = new Desk(folder);
        later.session.open(folder.resolve("work.clearline").toString());
        later.settle();
        CommitModel reopened = new CommitModel(later.workspace);
        assertThat(reopened.headline().text()).startsWith("Committed 2 of 3 hours");
        assertThat(reopened.headline().tone()).isEqualTo(Tone.WARNING);
        assertThat(reopened.notices())
                .isNotEmpty()
                .containsAll(first.finished().get().orElseThrow().result().notices());
        assertThat(reopened.stale().getValue()).isFalse();
        later.whatIf.setRating(2, 90);
        assertThat(reopened.stale().getValue()).isTrue();
    }

    @Test
    void aCancelledCommitmentChangesNothing() {
        model.commit();
        model.job().cancel();
        work.finishAll();
        assertThat(model.finished().get()).isEmpty();
        assertThat(workspace.document().ranking().get().configurations()).isEmpty();
    }

    @Test
    void theUsersMappingSurvivesAddingWindAndReadingAgain() throws IOException {
        load("hour,North,South\n1,10,1\n3,30,1\n", Assignment.Role.LOAD);
        assertThat(model.notices().get(0)).contains("No series is mapped");
        model.profiles().place(List.of(0), "bus 2");
        load("hour,1_WIND\n1,1\n2,2\n3,3\n", Assignment.Role.WIND);
        assertThat(model.preview().get().netLoadMw()).isEqualTo(Values.of(9, 27));
        model.profiles().options().set(ReadOptions.DEFAULT.withGaps(ReadOptions.Gaps.FILL));
        work.finishAll();
        assertThat(model.preview().get().netLoadMw()).isEqualTo(Values.of(9, 18, 27));
        assertThatThrownBy(() -> model.profiles().place(List.of(0), "bus 9")).isInstanceOf(InputException.class);
    }

    @Test
    void aBadFileKeepsTheMappingAndOpeningACaseResetsIt() throws IOException {
        load("load\n20\n", Assignment.Role.LOAD);
        load("t,x\n01/02/2023 23:00,1\n05/07/2023 00:00,2\n", Assignment.Role.LOAD);
        assertThat(dialogs.errors).singleElement().asString().contains("ambiguous", "File options menu");
        assertThat(model.preview().get().netLoadMw()).isEqualTo(Values.of(20));
        workspace.document().open(inputs, inputs, KeptRanking.of(List.of(), inputs), List.of());
        work.finishAll();
        assertThat(model.preview().get().netLoadMw().size()).isEqualTo(8760);
    }

    @Test
    void offersToScaleALoadThatDoesNotFitAndShowsItsSeriesFirst() throws IOException {
        load("hour,Price,Load\n1,30,75000\n2,30,37500\n", Assignment.Role.LOAD);
        assertThat(model.profiles().mapping().get().assignments())
                .extracting(it -> it.series().name())
                .containsExactly("Load", "Price");
        MappingModel.Proposal proposal = model.profiles().proposal().get().orElseThrow();
        assertThat(proposal.text()).contains("does not fit", "75,000 MW");
        proposal.step().run();
        work.finishAll();
        assertThat(model.preview().get().netLoadMw().toArray()).containsExactly(new double[] {100, 50}, within(1e-9));
        assertThat(model.profiles().proposal().get()).isEmpty();
    }

    @Test
    void readsSmallLoadAsMultiplesOfNominalUntilToldItIsMw() throws IOException {
        load("load\n0.5\n1.25\n", Assignment.Role.LOAD);
        assertThat(model.preview().get().netLoadMw()).isEqualTo(Values.of(50, 125));
        model.profiles().proposal().get().orElseThrow().step().run();
        work.finishAll();
        assertThat(model.preview().get().netLoadMw()).isEqualTo(Values.of(0.5, 1.25));
    }

    @Test
    void takesBackThePlacesThatItOffers() {
        assertThat(model.profiles().places())
                .allMatch(place -> MappingWords.place(MappingWords.label(place)).equals(place));
    }

    private void load(String text, Assignment.Role role) throws IOException {
        dialogs.files.add(Files.writeString(folder.resolve(role.word() + ".csv"), text));
        model.profiles().choose(role);
        work.finishAll();
    }
}
