package org.clearline.internal.ui.experiment;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.plot.MismatchCdf;
import org.clearline.internal.plot.StudyFigure;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.ui.model.NoiseWords;
import org.clearline.internal.ui.model.Words;
import org.clearline.internal.ui.table.SectionBuilder;

/** The report's section on the paper's experiment. */
public final class ExperimentReport {
    private ExperimentReport() {}

    /** Empty if the study has none. */
    public static Optional<Report.Section> of(SavedStudy study) {
        return study.views()
                .experiment()
                .filter(it -> !it.result().outcomes().isEmpty())
                .map(it -> {
                    StudyResult result = it.result();
                    boolean stale = !result.grid().equals(study.current().grid())
                            || !it.rules().equals(study.current().rules())
                            || !it.ranked().equals(study.configurations())
                            || result.settings().seed() != study.settings().seed()
                            || !result.settings()
                                    .correlation()
                                    .equals(study.settings().correlation());
                    SectionBuilder section = new SectionBuilder("Experiment")
                            .staleIf(stale, "the experiment")
                            .warning(
                                    result.complete()
                                            ? ""
                                            : "Unfinished: the figures cover only the parts that had been run.")
                            .text("ITS, unchecked, against OPF on "
                                    + result.ranks().size() + " configurations, with "
                                    + result.settings().samples() + " samples each and seed "
                                    + result.settings().seed()
                                    + NoiseWords.of(result.settings().correlation()) + ".");
                    result.notices().forEach(notice -> section.text(Words.onScreen(notice)));
                    if (!result.shown().isEmpty()) {
                        section.figure(StudyFigure.of(result, List.of(MismatchCdf.Quantity.values()), stale), 620);
                    }
                    TableTab.tablesOf(result).forEach(table -> TableTab.addTo(section, table));
                    return section.build();
                });
    }
}
