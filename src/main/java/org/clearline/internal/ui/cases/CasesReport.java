package org.clearline.internal.ui.cases;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.SectionBuilder;
import org.clearline.internal.ui.whatif.Change;

/** The report's section on named cases. */
public final class CasesReport {
    private CasesReport() {}

    /** Empty if the study has none; {@code present} is the outcome of its present inputs. */
    public static Optional<Report.Section> of(SavedStudy study, CaseOutcome present) {
        Inputs now = Inputs.of(study.current());
        Map<String, Inputs> cases = CaseComparison.toCompare(study.views().cases(), now);
        if (cases.isEmpty()) {
            return Optional.empty();
        }
        CaseComparison all = CaseComparison.of(
                cases,
                it -> it.equals(now)
                        ? present
                        : CaseOutcome.of(it, study.views().schedule()),
                study.views().caseRisks(),
                study.opened().hubs());
        Inputs opened = Inputs.of(study.opened().grid(), study.opened().configuration());
        SectionBuilder section =
                new SectionBuilder("Named cases").table("Cases", CaseComparison.overview(() -> opened), all.entries());
        all.entries().stream()
                .filter(it -> it.outcome().cleared().solution().isEmpty())
                .forEach(it -> section.warning(it.name() + ": " + it.outcome().status()));
        all.chart(false).ifPresent(chart -> section.figure(chart, 360));
        add(section, "Cases, costs", all.costs());
        add(section, "Cases, prices", all.prices());
        add(section, "Cases, limits", all.limits());
        add(section, "Cases, units", all.outputs());
        section.table(
                "Cases, every change",
                List.of(
                        Column.<Map.Entry<String, Change>>text("Case", Map.Entry::getKey),
                        Column.text(
                                "Change from the case as opened",
                                it -> it.getValue().text())),
                all.entries().stream()
                        .flatMap(it -> Change.between(opened, it.inputs()).stream()
                                .map(change -> Map.entry(it.name(), change)))
                        .toList());
        add(section.staleIf(all.isRiskStale(study.settings().noise()), "the cases' risk"), "Cases, risk", all.risk());
        return Optional.of(section.build());
    }

    private static void add(SectionBuilder section, String name, SideBySide table) {
        section.table(name, table.columns(false), table.lines());
    }
}
