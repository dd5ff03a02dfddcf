package org.clearline.internal.io.store;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.risk.HourRisk;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.Values;

/**
 * A {@link SavedScheduleRisk} as a study file holds it. The component names are the format: change none. {@code run} has
 * one item or none, and {@code lostLoadPrice} is NaN for none. The summaries and the bands are parts of their own.
 */
record StoredScheduleRisk(long samples, double lostLoadPrice, Map<String, Double> sigmas, List<RunForm> run) {
    private static final String REAL_TIME = "real-time.bin";
    private static final String SPREADS = "spreads.bin";
    private static final String BANDS = "bands.bin";
    private static final int BAND_FIELDS = 6;

    /** None where there is nothing to keep. */
    static List<StoredScheduleRisk> of(SavedScheduleRisk it) {
        SavedScheduleRisk.Plan plan = it.plan();
        return it.equals(SavedScheduleRisk.NONE)
                ? List.of()
                : List.of(new StoredScheduleRisk(
                        plan.samples(),
                        plan.lostLoadPrice().orElse(Double.NaN),
                        new TreeMap<>(plan.sigmas()),
                        it.run().map(RunForm::of).stream().toList()));
    }

    static void addParts(SavedScheduleRisk saved, Map<String, AtomicFile.Content> parts) {
        saved.run().ifPresent(it -> {
            parts.put(REAL_TIME, out -> StoredViews.write(it.realTime(), out));
            parts.put(SPREADS, out -> StoredViews.write(it.spreads(), out));
            parts.put(BANDS, out -> writeBands(it.hours(), out));
        });
    }

    SavedScheduleRisk restore(Grid grid, Function<String, byte[]> parts) {
        Stored.check(
                samples > 0 && !(lostLoadPrice <= 0) && sigmas.values().stream().allMatch(it -> it >= 0 && it <= 1));
        return new SavedScheduleRisk(
                new SavedScheduleRisk.Plan(samples, Stored.optional(lostLoadPrice), sigmas),
                run.stream().findFirst().map(it -> it.restore(grid, parts)));
    }

    private static void writeBands(List<HourRisk> hours, OutputStream part) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(part));
        for (HourRisk hour : hours) {
            List<HourRisk.Band> bands = new ArrayList<>(List.of(hour.system(), hour.portfolio()));
            Stream.of(hour.hubs(), hour.buses())
                    .forEach(some ->
                            IntStream.range(0, some.size()).mapToObj(some::get).forEach(bands::add));
            for (HourRisk.Band it : bands) {
                for (double figure :
                        new double[] {it.dayAhead(), it.mean(), it.meanError(), it.q05(), it.q50(), it.q95()}) {
                    out.writeDouble(figure);
                }
            }
        }
        out.flush();
    }

    private static HourRisk.Bands readBands(DoubleBuffer in, int count) {
        double[] packed = new double[BAND_FIELDS * count];
        in.get(packed);
        return new HourRisk.Bands(Values.of(packed));
    }

    record EstimateForm(double value, double standardError) {
        static EstimateForm of(Estimate it) {
            return new EstimateForm(it.value(), it.standardError());
        }

        Estimate restore() {
            return new Estimate(value, standardError);
        }
    }

    record PaidForm(EstimateForm realTime, double dayAhead) {}

    /** Of an hour's counts, only how many scenarios were priced and how many infeasible. */
    record HourForm(
            int index,
            String time,
            double loadMw,
            long priced,
            long infeasible,
            double forecastGap,
            EstimateForm unservedMw,
            double unservedShare,
            double curtailedMw,
            double overloadMw) {
        static HourForm of(HourRisk it) {
            return new HourForm(
                    it.index(),
                    it.time(),
                    it.loadMw(),
                    it.counts().priced(),
                    it.counts().infeasible(),
                    it.forecastGap(),
                    EstimateForm.of(it.unservedMw()),
                    it.unservedShare(),
                    it.curtailedMw(),
                    it.overloadMw());
        }

        HourRisk restore(DoubleBuffer bands, int hubs, int buses) {
            HourRisk.Bands whole = readBands(bands, 2);
            return new HourRisk(
                    index,
                    time,
                    loadMw,
                    new Counts(priced, infeasible, 0, 0, 0, 0),
                    whole.get(0),
                    forecastGap,
                    unservedMw.restore(),
                    unservedShare,
                    curtailedMw,
                    overloadMw,
                    whole.get(1),
                    readBands(bands, hubs),
                    readBands(bands, buses));
        }
    }

    record RunForm(
            String assumptions,
            List<StoredHub> hubs,
            boolean busBands,
            List<HourForm> hours,
            EstimateForm meanSpread,
            EstimateForm unservedMwh,
            List<PaidForm> paid,
            boolean stale) {
        static RunForm of(SavedScheduleRisk.Run it) {
            return new RunForm(
                    it.assumptions(),
                    Stored.each(it.hubs(), StoredHub::of),
                    it.hours().get(0).buses().size() > 0,
                    Stored.each(it.hours(), HourForm::of),
                    EstimateForm.of(it.meanSpread()),
                    EstimateForm.of(it.unservedMwh()),
                    Stored.each(it.paid(), one -> new PaidForm(EstimateForm.of(one.realTime()), one.dayAhead())),
                    it.stale());
        }

        SavedScheduleRisk.Run restore(Grid grid, Function<String, byte[]> parts) {
            DoubleBuffer bands = ByteBuffer.wrap(parts.apply(BANDS)).asDoubleBuffer();
            List<HourRisk> restored = Stored.each(
                    hours,
                    it -> it.restore(bands, hubs.size(), busBands ? grid.buses().size() : 0));
            BatchSummary realTime = StoredViews.read(parts.apply(REAL_TIME), grid);
            BatchSummary spreads = StoredViews.read(parts.apply(SPREADS), grid);
            Stored.check(!hours.isEmpty()
                    && !bands.hasRemaining()
                    && paid.size() == realTime.payoffs().all().size()
                    && realTime.followed().size() == hubs.size()
                    && spreads.followed().equals(realTime.followed()));
            return new SavedScheduleRisk.Run(
                    assumptions,
                    Stored.each(hubs, it -> it.restore(grid)),
                    restored,
                    realTime,
                    spreads,
                    meanSpread.restore(),
                    unservedMwh.restore(),
                    Stored.each(
                            paid, it -> new SavedScheduleRisk.Paid(it.realTime().restore(), it.dayAhead())),
                    stale);
        }
    }
}
