package org.clearline.internal.io.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedSchedule.Sourced;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.support.Values;

/**
 * A case's own hourly series as a study file holds them. The component names are the format: change none. The first hour
 * gives the shape of all. The part has, for each hour, a double in MW for each bus, renewable and reserve zone.
 */
record StoredSeries(
        String source,
        List<String> notices,
        List<String> times,
        StoredConfiguration first,
        List<Integer> units,
        List<StoredRules> reserves) {
    static final String PART = "series.bin";

    static StoredSeries of(Sourced<SavedSchedule.OwnSeries> it) {
        Outlook outlook = it.content().outlook();
        Configuration first = outlook.configuration(0);
        return new StoredSeries(
                it.source(),
                it.notices(),
                it.content().times(),
                StoredConfiguration.of(first),
                IntStream.range(0, first.renewables().size())
                        .mapToObj(outlook::unitOf)
                        .toList(),
                StoredRules.of(outlook.reserves(0).map(Rules.NONE::with).orElse(Rules.NONE)));
    }

    static void write(Outlook outlook, OutputStream part) throws IOException {
        for (int hour = 0; hour < outlook.hours(); hour++) {
            Configuration it = outlook.configuration(hour);
            double[] mw = Stream.of(
                            it.loadMw().stream(),
                            it.renewables().stream().mapToDouble(Renewable::nominalMw),
                            outlook.reserves(hour).stream()
                                    .flatMap(rule -> rule.zones().stream())
                                    .mapToDouble(Reserves.Zone::requirementMw))
                    .flatMapToDouble(Function.identity())
                    .toArray();
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * mw.length);
            bytes.asDoubleBuffer().put(mw);
            part.write(bytes.array());
        }
    }

    Sourced<SavedSchedule.OwnSeries> restore(Grid grid, byte[] part) {
        Configuration shape = first.restore(grid);
        Stored.check(!times.isEmpty()
                && units.size() == shape.renewables().size()
                && units.stream().allMatch(unit -> unit < grid.units().size()));
        Kept outlook = new Kept(shape, StoredRules.restore(reserves, grid).find(Reserves.class), this, part);
        return new Sourced<>(source, new SavedSchedule.OwnSeries(outlook, times), notices);
    }

    private static final class Kept implements Outlook {
        private final Configuration shape;
        private final Optional<Reserves> reserves;
        private final StoredSeries form;
        private final int width;
        private final double[] mw;

        Kept(Configuration shape, Optional<Reserves> reserves, StoredSeries form, byte[] part) {
            this.shape = shape;
            this.reserves = reserves;
            this.form = form;
            width = shape.loadMw().size()
                    + shape.renewables().size()
                    + reserves.map(it -> it.zones().size()).orElse(0);
            Stored.check(
                    part.length == (long) Double.BYTES * width * form.times().size());
            mw = new double[part.length / Double.BYTES];
            ByteBuffer.wrap(part).asDoubleBuffer().get(mw);
            Stored.check(Arrays.stream(mw).allMatch(Double::isFinite));
        }

        @Override
        public int hours() {
            return form.times().size();
        }

        @Override
        public Configuration configuration(int hour) {
            int at = hour * width;
            int buses = shape.loadMw().size();
            List<Renewable> sources = new ArrayList<>();
            for (Renewable it : shape.renewables()) {
                sources.add(new Renewable(
                        it.name(), it.bus(), mw[at + buses + sources.size()], it.sigma(), it.curtailable()));
            }
            return new Configuration(
                    form.times().get(hour), Values.generate(buses, bus -> mw[at + bus]), shape.units(), sources);
        }

        @Override
        public Optional<Reserves> reserves(int hour) {
            return reserves.map(rule -> {
                int at = (hour + 1) * width - rule.zones().size();
                List<Reserves.Zone> zones = new ArrayList<>();
                rule.zones().forEach(it -> zones.add(new Reserves.Zone(it.name(), mw[at + zones.size()], it.units())));
                return new Reserves(zones, rule.bids());
            });
        }

        @Override
        public int unitOf(int renewable) {
            return form.units().get(renewable);
        }
    }
}
