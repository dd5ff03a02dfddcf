package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Digest;

/** Windows in order, each checked against its input. Immutable. */
public final class Schedule {
    private static final int DAY_H = 24;
    private static final java.util.regex.Pattern DATED = java.util.regex.Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*");

    private final String gridKey;
    private final List<Store> stores;
    private final List<SolvedWindow> windows;
    private final List<ScheduledHour> hours;

    /** The hours from {@code first} to before {@code end}, named by their date, or as {@code day 3} if they have none. */
    public record Day(String name, int first, int end) {}

    /** What a unit is owed in $ for a day on which its revenue does not cover its cost. */
    public record Uplift(Day day, int unit, double cost, double revenue) {
        public double owed() {
            return cost - revenue;
        }
    }

    /** A limit over the whole schedule: the hours in which it binds, and the sum of shadow price times flow in $. */
    public record LimitRent(Limit.Id id, String name, int hours, double rent) {}

    /** Takes the {@link #keyOf key} of the grid that was scheduled. */
    public Schedule(String gridKey, List<Store> stores, List<SolvedWindow> windows) {
        this.gridKey = gridKey;
        this.stores = List.copyOf(stores);
        this.windows = List.copyOf(windows);
        hours = windows.stream().flatMap(window -> window.hours().stream()).toList();
    }

    /** A hash of the buses' numbers and the units' buses, which is all that an hour's configuration relies on. */
    public static String keyOf(Grid grid) {
        Digest digest = new Digest();
        return digest.each(grid.buses(), bus -> digest.add(bus.number()))
                .each(grid.units(), unit -> digest.add(unit.bus()))
                .finish();
    }

    public String gridKey() {
        return gridKey;
    }

    /** Whether its hours are configurations of this grid. */
    public boolean suits(Grid grid) {
        return gridKey.equals(keyOf(grid));
    }

    public List<Store> stores() {
        return stores;
    }

    public List<SolvedWindow> windows() {
        return windows;
    }

    public List<ScheduledHour> hours() {
        return hours;
    }

    /** In $, over the hours kept. */
    public double cost() {
        return hours.stream().mapToDouble(ScheduledHour::cost).sum();
    }

    public double meanGap() {
        return windows.stream().mapToDouble(SolvedWindow::gap).average().orElse(0);
    }

    public double worstGap() {
        return windows.stream().mapToDouble(SolvedWindow::gap).max().orElse(0);
    }

    /** One sentence for the user. */
    public String headline() {
        return String.format(
                Locale.ROOT,
                "Scheduled %s for $%,.2f, with certified prices and a proved gap of %.2f%% on average and %.2f%% at worst.",
                Profile.hoursText(hours.size()),
                cost(),
                100 * meanGap(),
                100 * worstGap());
    }

    /** An hour as one market: its commitment, with each store's scheduled output as a certain renewable. */
    public Configuration configuration(int hour) {
        Configuration commitment = hours.get(hour).commitment();
        List<Renewable> sources = new ArrayList<>(commitment.renewables());
        for (int s = 0; s < stores.size(); s++) {
            Store store = stores.get(s);
            sources.add(new Renewable(
                    store.name(),
                    store.bus(),
                    hours.get(hour).stores().outputMw().get(s),
                    0,
                    false));
        }
        return new Configuration(commitment.name(), commitment.loadMw(), commitment.units(), sources);
    }

    /** As {@link #configuration}, with the units that other hours hold pinned, so that it clears to the scheduled dispatch. */
    public Configuration pinned(int hour, Grid grid) {
        ScheduledHour.Units units = hours.get(hour).units();
        Configuration pinned = configuration(hour);
        for (int unit : units.held()) {
            Unit it = grid.units().get(unit);
            double mw =
                    Math.max(it.minMw(), Math.min(it.maxMw(), units.outputMw().get(unit)));
            pinned = pinned.withUnit(unit, new UnitState.Pinned(mw));
        }
        return pinned;
    }

    /** An hour's scheduled dispatch and prices, as a solution of its {@link #pinned} market. */
    public Solution solution(int hour, ScheduleInput input) {
        ScheduledHour it = hours.get(hour);
        Market market = new HourMarkets(input).at(hour).with(pinned(hour, input.grid()));
        Topology topology = market.network().topology();
        double[] reference = IntStream.range(0, topology.islandCount())
                .mapToDouble(island -> it.lmp().get(topology.reference(island)))
                .map(price -> Double.isNaN(price) ? 0 : price)
                .toArray();
        return Solution.of(market, market.nominal(), it.outputMw(market), reference, it.shadowPrices(market));
    }

    public List<Day> days() {
        List<Day> days = new ArrayList<>();
        int first = 0;
        for (int hour = 1; hour <= hours.size(); hour++) {
            if (hour == hours.size() || !dayOf(hour).equals(dayOf(first))) {
                days.add(new Day(dayOf(first), first, hour));
                first = hour;
            }
        }
        return days;
    }

    /** By day and then unit, those that are owed anything. */
    public List<Uplift> uplifts() {
        List<Uplift> uplifts = new ArrayList<>();
        for (Day day : days()) {
            List<ScheduledHour> within = hours.subList(day.first(), day.end());
            for (int u = 0; u < within.get(0).commitment().units().size(); u++) {
                double cost = 0;
                double revenue = 0;
                for (ScheduledHour hour : within) {
                    if (hour.commitment().isRunning(u)) {
                        cost += hour.units().cost().get(u);
                        revenue += hour.units().revenue().get(u);
                    }
                }
                if (cost - revenue > DAY_H * Certificate.tolerance(cost)) {
                    uplifts.add(new Uplift(day, u, cost, revenue));
                }
            }
        }
        return uplifts;
    }

    /** The limits on flows that bind in any hour, the dearest first. */
    public List<LimitRent> limitRents() {
        Map<Limit.Id, LimitRent> byLimit = new TreeMap<>();
        hours.stream()
                .flatMap(hour -> hour.limits().stream())
                .filter(it ->
                        it.purpose() == Limit.Purpose.CONGESTION && Math.abs(it.shadowPrice()) > Certificate.TOLERANCE)
                .forEach(it -> byLimit.merge(
                        it.id().onSide(0),
                        new LimitRent(it.id().onSide(0), it.name(), 1, it.shadowPrice() * it.flowMw()),
                        (a, b) -> new LimitRent(a.id(), a.name(), a.hours() + 1, a.rent() + b.rent())));
        return byLimit.values().stream()
                .sorted(Comparator.comparingDouble(it -> -it.rent()))
                .toList();
    }

    private String dayOf(int hour) {
        String time = hours.get(hour).time();
        return DATED.matcher(time).matches() ? time.substring(0, "2020-01-01".length()) : "day " + (hour / DAY_H + 1);
    }
}
