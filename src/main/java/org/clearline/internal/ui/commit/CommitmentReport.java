package org.clearline.internal.ui.commit;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.SectionBuilder;

/** The report's section on profiles and their commitment. */
public final class CommitmentReport {
    private CommitmentReport() {}

    /** Empty if the study has committed no profile. */
    public static Optional<Report.Section> of(SavedStudy study) {
        SavedStudy.CommitmentNotes notes = study.commitment();
        Optional<SavedViews.Commitment> run = study.views().commitment();
        if (notes.headline().isEmpty() && run.isEmpty()) {
            return Optional.empty();
        }
        boolean hoursStale = run.filter(it -> isStale(it, study)).isPresent();
        SectionBuilder section = new SectionBuilder("Commitment")
                .staleIf(notes.stale() || hoursStale, "the commitment")
                .text(notes.headline());
        notes.notices().forEach(section::warning);
        section.table("Configurations", CommitColumns.configurations(), study.configurations());
        run.ifPresent(it -> {
            section.text("The capacity margin is "
                    + NumberText.percent(it.settings().margin()) + ". Wind and sun "
                    + (it.mapping().curtailable() ? "can" : "cannot") + " be curtailed."
                    + (it.mapping().peakMw().isPresent()
                            ? " Load is scaled to a peak of "
                                    + NumberText.fixed(it.mapping().peakMw().getAsDouble(), 0) + " MW."
                            : ""));
            it.mapping().notices().stream().map(MappingModel::inWindowWords).forEach(section::text);
            section.table(
                            "Profiles",
                            List.of(
                                    Column.<Assignment>text(
                                            "File", one -> one.profile().name()),
                                    Column.text("Series", one -> one.series().name()),
                                    Column.text("Use", one -> MappingModel.use(one.role())),
                                    Column.text("Place", one -> MappingWords.label(one.place())),
                                    Column.text("Values", one -> MappingModel.values(one.scale())),
                                    Column.number(
                                            "σ (%)",
                                            1, one -> one.role().isRenewable() ? 100 * one.sigma() : Double.NaN)),
                            it.mapping().assignments().stream()
                                    .filter(Assignment::isUsed)
                                    .toList())
                    .table("Hours", CommitColumns.hours(), it.result().hours());
        });
        return Optional.of(section.build());
    }

    private static boolean isStale(SavedViews.Commitment run, SavedStudy study) {
        return !run.grid().equals(study.current().grid())
                || !run.rules().equals(study.current().rules())
                || study.views()
                        .profiles()
                        .filter(now -> !now.mapping().equals(run.mapping())
                                || !now.settings().equals(run.settings()))
                        .isPresent();
    }
}
