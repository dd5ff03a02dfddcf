package org.clearline.internal.commit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.profile.HourlyDemand;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.support.Workers;

/**
 * Hours that share one market but for their loads, so that a {@link Cut} from one holds in all. That is every hour,
 * unless losses are priced: their factors must then stay fixed, and are taken anew for each band of load.
 *
 * @param hours in order of net load
 * @param lacksLosses whether losses were asked for, and there were no flows to take them about
 */
record Band(Fleet fleet, List<Integer> hours, boolean lacksLosses) {
    /** A band spans at most this share of the peak net load. */
    private static final double WIDTH = 0.05;

    /** Divides the hours, which are given in order of net load. */
    static List<Band> of(
            Market market, HourlyDemand demand, List<Integer> byLoad, CommitSettings settings, Progress progress) {
        Values netMw = demand.netLoadMw();
        double peakMw = netMw.map(Math::abs).stream().max().orElseThrow();
        if (market.rules().find(Losses.class).isEmpty()) {
            return List.of(new Band(new Fleet(market.with(middle(demand, byLoad)), peakMw), byLoad, false));
        }
        List<List<Integer>> groups = List.copyOf(byLoad.stream()
                .collect(Collectors.groupingBy(
                        hour -> (int) Math.floor(netMw.get(hour) / (WIDTH * peakMw)),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
        Band[] bands = new Band[groups.size()];
        progress.report("Taking loss factors", 0);
        Workers.forEach(bands.length, settings.threads(), b -> {
            Configuration middle = middle(demand, groups.get(b));
            Fleet lossless = new Fleet(under(market, middle, market.rules().without(Losses.class)), peakMw);
            Optional<Losses> settled = settle(market, lossless, demand, groups.get(b), settings.margin(), progress);
            Rules rules =
                    settled.map(market.rules()::with).orElse(lossless.market().rules());
            bands[b] = new Band(new Fleet(under(market, middle, rules), peakMw), groups.get(b), settled.isEmpty());
        });
        return List.of(bands);
    }

    /** Losses about the middle hour under its lossless commitment; where it has none, about the first or the last. */
    private static Optional<Losses> settle(
            Market market, Fleet lossless, HourlyDemand demand, List<Integer> hours, double margin, Progress progress) {
        LocalSearch search = new LocalSearch(lossless, List.of(), progress);
        for (int place : new int[] {hours.size() / 2, 0, hours.size() - 1}) {
            Configuration all = demand.configuration(hours.get(place));
            Optional<Priced> best =
                    search.best(Hour.of(lossless, all, margin)).or(() -> search.best(Hour.of(lossless, all, 0)));
            if (best.isPresent()) {
                Losses asked = market.rules().find(Losses.class).orElseThrow();
                BitSet on = best.get().on();
                Losses first = asked.settledIn(lossless.market().with(lossless.apply(on, all)));
                // The losses may call for another unit, without which the flows cannot settle.
                Fleet lossy = lossless.with(under(market, all, market.rules().with(first)));
                LocalSearch again = new LocalSearch(lossy, List.of(on), progress);
                Hour hour = Hour.of(lossy, all, 0);
                return Optional.of(again.price(hour, on)
                        .or(() -> again.best(hour))
                        .filter(it -> !it.on().equals(on))
                        .map(it -> asked.settledIn(lossless.market().with(lossless.apply(it.on(), all))))
                        .orElse(first));
            }
        }
        return Optional.empty();
    }

    private static Configuration middle(HourlyDemand demand, List<Integer> hours) {
        return demand.configuration(hours.get(hours.size() / 2));
    }

    private static Market under(Market market, Configuration configuration, Rules rules) {
        return Market.on(market.network(), market.grid(), configuration, rules);
    }
}
