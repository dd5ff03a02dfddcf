package org.clearline.internal.schedule;

import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.job.Fingerprint;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Rules;
import org.clearline.internal.support.Digest;

/**
 * What is to be scheduled.
 *
 * @param rules which hold in every hour
 * @param operations by unit
 */
public record ScheduleInput(Grid grid, Rules rules, List<Operation> operations, List<Store> stores, Outlook outlook) {
    public ScheduleInput {
        operations = List.copyOf(operations);
        stores = List.copyOf(stores);
    }

    public ScheduleInput withRules(Rules other) {
        return new ScheduleInput(grid, other, operations, stores, outlook);
    }

    public ScheduleInput withStores(List<Store> others) {
        return new ScheduleInput(grid, rules, operations, others, outlook);
    }

    public ScheduleInput withOutlook(Outlook other) {
        return new ScheduleInput(grid, rules, operations, stores, other);
    }

    /** Tells whether stored windows belong to this input under some settings. It is part of a stored format. */
    public String fingerprint(ScheduleSettings settings) {
        Digest digest = new Digest()
                .add(Schedule.keyOf(grid))
                .add(Fingerprint.text(grid))
                .add(Fingerprint.text(grid, rules))
                .add(settings.windowH())
                .add(settings.lookAheadH())
                .add(settings.gap())
                .add(settings.capacityMargin())
                .add(settings.searchSeconds())
                .add(settings.identifier().name());
        digest.each(operations, it -> add(digest, it));
        digest.each(
                stores,
                it -> digest.add(it.bus())
                        .add(it.mw())
                        .add(it.mwh())
                        .add(it.efficiency())
                        .add(it.initialMwh()));
        for (int hour = 0; hour < outlook.hours(); hour++) {
            Configuration it = outlook.configuration(hour);
            digest.add(it.name());
            it.loadMw().stream().forEach(digest::add);
            digest.each(
                    it.renewables(),
                    source -> digest.add(source.bus())
                            .add(source.nominalMw())
                            .add(source.sigma())
                            .add(source.curtailable() ? 1 : 0));
            if (hour == 0) {
                digest.add(Fingerprint.text(it));
            }
            outlook.reserves(hour).ifPresent(reserves -> reserves.addTo(digest, grid));
        }
        return digest.finish();
    }

    private static void add(Digest digest, Operation it) {
        Operation.Ramps ramps = it.ramps();
        digest.each(it.starts(), start -> digest.add(start.hoursOff()).add(start.cost()))
                .add(it.minUpH())
                .add(it.minDownH())
                .add(it.mustRun() ? 1 : 0)
                .add(ramps.upMw())
                .add(ramps.downMw())
                .add(ramps.startMw())
                .add(ramps.stopMw())
                .add(ramps.stopCeilingMw())
                .each(
                        it.initial().stream().toList(),
                        was -> digest.add(was.on() ? was.hours() : -was.hours())
                                .add(was.outputMw())
                                .add(was.reserveMw()));
    }
}
