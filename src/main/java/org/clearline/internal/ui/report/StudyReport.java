package org.clearline.internal.ui.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.plot.MismatchCdf;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.Progress;
import org.clearline.internal.ui.cases.CaseOutcome;
import org.clearline.internal.ui.cases.CasesReport;
import org.clearline.internal.ui.commit.CommitmentReport;
import org.clearline.internal.ui.experiment.ExperimentReport;
import org.clearline.internal.ui.inspect.Measure;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.NoiseWords;
import org.clearline.internal.ui.model.Words;
import org.clearline.internal.ui.risk.RiskReport;
import org.clearline.internal.ui.risk.ScheduleRiskReport;
import org.clearline.internal.ui.schedule.ScheduleReport;
import org.clearline.internal.ui.table.SectionBuilder;
import org.clearline.internal.ui.whatif.Change;

/** One report of all that a study holds. It clears the nominal load of each case, and runs nothing else again. */
public final class StudyReport {
    private StudyReport() {}

    /** Slow: not for the window's thread. */
    public static Report of(String name, SavedStudy study, Progress progress) {
        Inputs inputs = Inputs.of(study.current());
        progress.report("Clearing", 0);
        CaseOutcome now = CaseOutcome.of(inputs, study.views().schedule());
        MarketReport market = new MarketReport(study, now);
        List<Supplier<Optional<Report.Section>>> sections = List.of(
                () -> Optional.of(market.summary()),
                () -> Optional.of(Assumptions.of(study)),
                () -> Optional.of(market.prices(progress.part(0.25, 0.25))),
                () -> market.dispatch(),
                () -> CasesReport.of(study, now),
                () -> RiskReport.of(study),
                () -> study.results().map(results -> comparison(study, results)),
                () -> CommitmentReport.of(study),
                () -> ScheduleReport.of(study),
                () -> ScheduleRiskReport.of(study),
                () -> ExperimentReport.of(study));
        List<Report.Section> written = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            progress.checkCancelled();
            progress.report("Drawing", (double) i / sections.size());
            sections.get(i).get().ifPresent(written::add);
        }
        return new Report(
                name,
                "A Clearline report on " + inputs.grid().name() + ", " + LocalDate.now(ZoneId.systemDefault()),
                written);
    }

    private static Report.Section comparison(SavedStudy study, SavedStudy.Results results) {
        ComparisonResult result = results.comparison();
        ComparisonSettings settings = result.settings();
        SectionBuilder section = new SectionBuilder("ITS against OPF")
                .staleIf(
                        !results.ranOn().equals(study.current()) || !settings.equals(study.settings()),
                        "the comparison")
                .text(Change.since(Inputs.of(results.ranOn()), Inputs.of(study.current())))
                .text("ITS, the paper's learned shortcut, is unchecked. It was trained on " + settings.trainSize()
                        + " scenarios and tested on "
                        + settings.testSize() + ", of which "
                        + result.feasible().size() + " are feasible, at " + NoiseWords.of(settings.noise()) + ".");
        result.notices().forEach(notice -> section.text(Words.onScreen(notice)));
        Stream.of(MismatchCdf.Quantity.values()).forEach(quantity -> section.half(MismatchCdf.of(quantity, result)));
        return section.table("Scorecard", Measure.columns(() -> Optional.of(result)), List.of(Measure.values()))
                .build();
    }
}
