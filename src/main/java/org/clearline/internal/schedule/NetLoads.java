package org.clearline.internal.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.support.Values;

/** Each hour's load less its renewables, in a few regions: what both identifiers know of a day. Not thread-safe. */
final class NetLoads {
    private static final int MOST_AREAS = 8;
    private static final int PARTS = 3;

    private final Outlook outlook;
    private final int[] regionOfBus;
    private final int regions;
    private final Map<Integer, Values> byHour = new HashMap<>();

    /** The regions are the grid's areas if it has a few, and otherwise thirds of its buses. */
    NetLoads(ScheduleInput input) {
        outlook = input.outlook();
        List<Bus> buses = input.grid().buses();
        List<Integer> areas = buses.stream().map(Bus::area).distinct().toList();
        boolean byArea = areas.size() > 1 && areas.size() <= MOST_AREAS;
        regions = byArea ? areas.size() : PARTS;
        regionOfBus = IntStream.range(0, buses.size())
                .map(bus -> byArea ? areas.indexOf(buses.get(bus).area()) : bus * PARTS / buses.size())
                .toArray();
    }

    /** By region, in an hour of the schedule. */
    Values at(int hour) {
        return byHour.computeIfAbsent(hour, unused -> {
            Configuration configuration = outlook.configuration(hour);
            double[] mw = new double[regions];
            for (int bus = 0; bus < regionOfBus.length; bus++) {
                mw[regionOfBus[bus]] += configuration.loadMw().get(bus);
            }
            configuration.renewables().forEach(it -> mw[regionOfBus[it.bus()]] -= it.nominalMw());
            return Values.of(mw);
        });
    }
}
