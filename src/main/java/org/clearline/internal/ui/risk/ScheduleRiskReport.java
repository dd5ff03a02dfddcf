package org.clearline.internal.ui.risk;

import java.util.Optional;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.table.SectionBuilder;

/** The report's section on risk over the schedule. */
public final class ScheduleRiskReport {
    private ScheduleRiskReport() {}

    /** Empty if the study has none. */
    public static Optional<Report.Section> of(SavedStudy study) {
        return study.views().scheduleRisk().run().map(run -> {
            RealTimeReadings it = new RealTimeReadings(study.current().grid(), run);
            RealTimeReadings.Place system = it.places().get(0);
            SectionBuilder section = new SectionBuilder("Risk over the schedule")
                    .staleIf(run.stale(), "risk over the schedule")
                    .text(it.headline().text(), it.headline().tone() != Tone.PLAIN);
            it.notices().forEach(section::text);
            section.figure(it.bands(system), 360).half(it.spread(system));
            it.unserved().ifPresent(section::half);
            section.text(RealTimeTables.SPREAD)
                    .table("Real time, hours", RealTimeTables.HOURS, RealTimeTables.hours(it, system))
                    .table("Real time, spreads", RealTimeTables.SPREADS, it.spreads());
            PositionTables.addTo(section, "Real time", study.views().portfolio(), it.valuation());
            return section.build();
        });
    }
}
