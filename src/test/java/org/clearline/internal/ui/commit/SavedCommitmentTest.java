package org.clearline.internal.ui.commit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.ui.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedCommitmentTest {
    @TempDir
    Path home;

    @Test
    void profilesAndHoursComeBackWithoutTheirFiles() throws IOException {
        Desk desk = new Desk(home);
        CommitModel model = new CommitModel(desk.workspace);
        Path file = Files.writeString(home.resolve("load.csv"), """
                time,load,spare
                2023-03-01T00:00+01:00,100,1
                2023-03-01T01:00+01:00,150,2o
                2023-03-01T02:00+01:00,900,3
                2023-03-01T03:00+01:00,140,4
                """);
        model.profiles().options().set(ReadOptions.DEFAULT.withTimeColumn(Optional.of("time")));
        model.profiles().load(file, Assignment.Role.LOAD);
        desk.settle();
        model.profiles().setCurtailable(true);
        model.setReservePercent(20);
        model.commit();
        desk.settle();
        Profile profile = model.profiles().mapping().get().assignments().get(0).profile();
        assertThat(profile.instants()).hasSize(4);
        assertThat(profile.series()).anyMatch(series -> series.fault().isPresent());
        assertThat(model.finished().get().orElseThrow().result().committedHours())
                .isEqualTo(3);
        Files.delete(file);

        Desk later = desk.reopened(home);
        CommitModel reopened = new CommitModel(later.workspace);
        later.settle();
        assertThat(reopened.profiles().mapping().get())
                .isEqualTo(model.profiles().mapping().get());
        assertThat(reopened.profiles().options().get().timeColumn()).contains("time");
        assertThat(reopened.finished().get()).isEqualTo(model.finished().get());
        assertThat(reopened.stale().getValue()).isFalse();
        assertThat(later.dialogs.errors).isEmpty();
        assertThat(later.document.dirty().get()).isFalse();

        reopened.profiles()
                .load(
                        Files.writeString(file, "time,load\n2023-03-01 00:00,90\n2023-03-01 01:00,95\n"),
                        Assignment.Role.LOAD);
        later.settle();
        assertThat(reopened.profiles().mapping().get().assignments()).hasSize(1);
        assertThat(reopened.hoursStale().getValue()).isTrue();
        List<Report.Part> report = CommitmentReport.of(later.session.work().snapshot())
                .orElseThrow()
                .parts();
        assertThat(((Report.Text) report.get(0)).text()).startsWith("Stale");
        Report.Table profiles = (Report.Table) report.get(report.size() - 2);
        assertThat(profiles.rows().get(0)).extracting(Report.Cell::text).containsSubsequence("load.csv", "Load", "MW");
        Report.Table hours = (Report.Table) report.get(report.size() - 1);
        assertThat(hours.headings()).endsWith("Stale");
        assertThat(hours.rows()).hasSize(4);
        assertThat(later.document.dirty().get()).isTrue();
    }
}
