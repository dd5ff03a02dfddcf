package org.clearline.internal.ui.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.market.Hub;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.table.SectionBuilder;

/** The report's section on the schedule. */
public final class ScheduleReport {
    private ScheduleReport() {}

    /** Empty if the study has scheduled nothing. */
    public static Optional<Report.Section> of(SavedStudy study) {
        SavedSchedule saved = study.views().schedule();
        return saved.run().map(run -> {
            SectionBuilder section = new SectionBuilder("Schedule")
                    .staleIf(run.stale(), "the schedule")
                    .warning(run.failure());
            ScheduleReadings.of(study.current().grid(), saved)
                    .ifPresent(it -> add(section, it, study.opened().hubs()));
            section.text(run.stale() ? "" : assumptions(study.views()));
            run.notices().forEach(section::text);
            return section.build();
        });
    }

    private static void add(SectionBuilder section, ScheduleReadings it, List<Hub> hubs) {
        section.text(it.headline().text(), it.headline().tone() != Tone.ACCENT);
        Stream.of(
                        ScheduleFigures.generation(it),
                        ScheduleFigures.units(it),
                        ScheduleFigures.heatMap(it, PricePlace.SYSTEM))
                .flatMap(Optional::stream)
                .forEach(chart -> section.figure(chart, 420));
        Stream.of(
                        ScheduleFigures.duration(it, PricePlace.SYSTEM),
                        ScheduleFigures.stateOfCharge(it),
                        ScheduleFigures.curtailment(it))
                .flatMap(Optional::stream)
                .forEach(section::half);
        section.text(ScheduleTabs.PEAK)
                .table("Mean prices", ScheduleTables.MEANS, ScheduleTables.means(it, hubs))
                .table("Limits by rent", ScheduleTables.LIMITS, ScheduleTables.limits(it))
                .table("Uplift by day", ScheduleTables.UPLIFT, ScheduleTables.uplift(it))
                .table("Scheduled hours", ScheduleTables.HOURS, ScheduleTables.hours(it))
                .table("Windows", ScheduleTables.WINDOWS, it.schedule().windows());
    }

    private static String assumptions(SavedViews views) {
        SavedSchedule saved = views.schedule();
        String load = saved.series()
                .map(SavedSchedule.Sourced::source)
                .or(() -> views.profiles()
                        .map(it -> it.mapping().assignments().stream()
                                .filter(Assignment::isUsed)
                                .map(one -> one.profile().name())
                                .distinct()
                                .collect(Collectors.joining(", "))))
                .orElse("the synthetic year");
        SavedSchedule.Plan plan = saved.plan();
        return "The hours are from " + load + ". Each window keeps " + Profile.hoursText(plan.windowH()) + ", looks "
                + Profile.hoursText(plan.lookAheadH())
                + " further, and stops at a proved gap of " + NumberText.percent(plan.gap())
                + ". The capacity margin is "
                + NumberText.percent(plan.capacityMargin()) + "."
                + saved.units()
                        .map(it -> " The units' operating data is from " + it.source() + ".")
                        .orElse("")
                + saved.stores()
                        .map(it -> " Storage is from " + it.source() + ".")
                        .orElse("");
    }
}
