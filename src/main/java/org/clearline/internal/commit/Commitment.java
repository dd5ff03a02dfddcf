package org.clearline.internal.commit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.profile.HourlyDemand;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.support.Workers;

/**
 * Commits units for each hour of a profile. Hours are independent: there are no start-up costs, ramps or minimum run
 * times. A few representative hours are solved by the {@link Milp}; a {@link LocalSearch} seeded with their answers then
 * takes the hours in order of load, in fixed blocks, so that the result is the same on any number of threads.
 */
public final class Commitment {
    private static final int REPRESENTATIVES = 4;
    private static final int BLOCK_HOURS = 366;
    private static final int HOURS_EXPLAINED = 25;

    private final HourlyDemand demand;
    private final CommitSettings settings;
    private final List<Integer> byLoad;
    private final List<Band> bands;
    private final Fleet[] fleetOfHour;

    private Commitment(Market market, HourlyDemand demand, CommitSettings settings, Progress progress) {
        this.demand = demand;
        this.settings = settings;
        Values netMw = demand.netLoadMw();
        byLoad = IntStream.range(0, netMw.size())
                .boxed()
                .sorted(Comparator.comparingDouble(netMw::get))
                .toList();
        bands = Band.of(market, demand, byLoad, settings, progress);
        fleetOfHour = new Fleet[netMw.size()];
        for (Band band : bands) {
            for (int hour : band.hours()) {
                fleetOfHour[hour] = band.fleet();
            }
        }
    }

    /**
     * Commits every hour and ranks the configurations.
     *
     * @param market its configuration gives the nominal load, and has on each unit that may be chosen
     * @throws InputException if the mapping does not fit the grid
     */
    public static CommitmentResult run(Market market, Mapping mapping, CommitSettings settings, Progress progress) {
        HourlyDemand demand = new HourlyDemand(market.grid(), market.configuration(), mapping);
        return new Commitment(market, demand, settings, progress).run(progress);
    }

    private CommitmentResult run(Progress progress) {
        List<Integer> representatives = spread(byLoad, REPRESENTATIVES);
        Map<Integer, Exact> seeds =
                solveExactly(representatives, "Solving representative hours", progress.part(0, 0.15));
        List<CommittedHour> hours = commitAll(
                seeds.values().stream().map(exact -> exact.priced().on()).toList(), progress.part(0.15, 0.7));
        List<GapSample> gaps = measureGap(hours, representatives, seeds, progress.part(0.7, 1));
        List<String> notices = new ArrayList<>(demand.notices());
        notices.addAll(Shortfalls.notices(hours, gaps, bands));
        Ranking ranking = new Ranking(hours);
        return new CommitmentResult(
                hours,
                ranking.top(settings.top(), demand::configuration),
                ranking.distinct(),
                gaps,
                List.copyOf(notices));
    }

    /** The MILP's commitment, priced by the certified engine. */
    private record Exact(Priced priced, boolean finished) {}

    /** By hour, in order. Hours with the same load are solved once, and those without an answer are left out. */
    private Map<Integer, Exact> solveExactly(List<Integer> hours, String stage, Progress progress) {
        if (!Milp.suits(bands.get(0).fleet())) {
            return Map.of();
        }
        List<List<Integer>> alike = List.copyOf(hours.stream()
                .collect(Collectors.groupingBy(
                        hour -> demand.configuration(hour).nominal(), LinkedHashMap::new, Collectors.toList()))
                .values());
        Map<Integer, Exact> answers = new ConcurrentSkipListMap<>();
        AtomicInteger done = new AtomicInteger();
        progress.report(stage, 0);
        Workers.forEach(alike.size(), settings.threads(), i -> {
            solveExactly(hour(alike.get(i).get(0)), progress)
                    .ifPresent(exact -> alike.get(i).forEach(hour -> answers.put(hour, exact)));
            progress.report(stage, (double) done.incrementAndGet() / alike.size());
        });
        return answers;
    }

    private Optional<Exact> solveExactly(Hour hour, Progress progress) {
        LocalSearch search = new LocalSearch(hour.fleet(), List.of(), progress);
        // The search only shows which limits matter; the MILP never sees its commitment.
        if (search.best(hour).isEmpty() && search.isHopeless(hour)) {
            return Optional.empty();
        }
        Milp.Answer answer = Milp.cheapest(hour, search.limitsMet(), progress);
        return answer.on().flatMap(on -> search.price(hour, on)).map(priced -> new Exact(priced, answer.finished()));
    }

    private List<CommittedHour> commitAll(List<BitSet> seeds, Progress progress) {
        CommittedHour[] hours = new CommittedHour[demand.hours()];
        AtomicInteger done = new AtomicInteger();
        List<List<Integer>> blocks = new ArrayList<>();
        for (Band band : bands) {
            for (int first = 0; first < band.hours().size(); first += BLOCK_HOURS) {
                blocks.add(band.hours().subList(first, Math.min(band.hours().size(), first + BLOCK_HOURS)));
            }
        }
        Workers.forEach(blocks.size(), settings.threads(), block -> {
            LocalSearch search = new LocalSearch(fleetOfHour[blocks.get(block).get(0)], seeds, progress);
            for (int index : blocks.get(block)) {
                progress.checkCancelled();
                Hour hour = hour(index);
                hours[index] = record(index, hour, commit(hour, search, progress));
                progress.report("Committing each hour", (double) done.incrementAndGet() / hours.length);
            }
        });
        Map<Fleet, LocalSearch> searches = new HashMap<>();
        IntStream.range(0, hours.length)
                .filter(i -> hours[i].outcome() instanceof CommittedHour.Uncommitted it
                        && it.proved()
                        && it.explanation().isEmpty())
                .limit(HOURS_EXPLAINED)
                .forEach(i -> {
                    progress.checkCancelled();
                    LocalSearch search = searches.computeIfAbsent(
                            fleetOfHour[i], fleet -> new LocalSearch(fleet, List.of(), progress));
                    hours[i] = record(i, hour(i), new CommittedHour.Uncommitted(true, search.explain(hour(i))));
                });
        return List.of(hours);
    }

    /** The search, then the MILP where that finds nothing, then the most capacity margin that can be had. */
    private CommittedHour.Outcome commit(Hour hour, LocalSearch search, Progress progress) {
        Optional<Priced> best = search.best(hour);
        if (best.isEmpty() && search.isHopeless(hour)) {
            return new CommittedHour.Uncommitted(true, "");
        }
        if (best.isEmpty() && Milp.suits(hour.fleet())) {
            Milp.Answer answer = Milp.mostMargin(hour, search.limitsMet(), progress);
            if (answer.on().isEmpty() && answer.finished()) {
                return new CommittedHour.Uncommitted(
                        true,
                        "Every set of units that could serve the load is ruled out by the units' minimum outputs.");
            }
            best = answer.on().flatMap(on -> search.bestFrom(hour.easedFor(on), on));
        }
        return best.<CommittedHour.Outcome>map(priced -> CommittedHour.Committed.of(hour, priced))
                .orElse(new CommittedHour.Uncommitted(false, ""));
    }

    /** Samples evenly by load among the hours that seeded nothing, unless the profile has no others. */
    private List<GapSample> measureGap(
            List<CommittedHour> hours, List<Integer> representatives, Map<Integer, Exact> seeds, Progress progress) {
        List<Integer> committed = byLoad.stream()
                .filter(hour -> hours.get(hour).committed().isPresent())
                .toList();
        List<Integer> others = committed.stream()
                .filter(hour -> !representatives.contains(hour))
                .toList();
        List<Integer> sample = spread(others.isEmpty() ? committed : others, settings.gapHours());
        Map<Integer, Exact> exact =
                others.isEmpty() ? seeds : solveExactly(sample, "Measuring the gap to the MILP", progress);
        List<GapSample> gaps = new ArrayList<>();
        exact.forEach((hour, answer) -> {
            if (sample.contains(hour)) {
                double cost = hours.get(hour).committed().orElseThrow().cost();
                gaps.add(
                        new GapSample(demand.number(hour), cost, answer.priced().cost(), answer.finished()));
            }
        });
        return List.copyOf(gaps);
    }

    /** The middles of {@code count} equal parts of a list, or all of a shorter one. */
    private static List<Integer> spread(List<Integer> all, int count) {
        int parts = Math.min(count, all.size());
        return IntStream.range(0, parts)
                .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / parts)))
                .toList();
    }

    private Hour hour(int index) {
        return Hour.of(fleetOfHour[index], demand.configuration(index), settings.margin());
    }

    private CommittedHour record(int index, Hour hour, CommittedHour.Outcome outcome) {
        Scenario scenario = hour.scenario();
        return new CommittedHour(
                demand.number(index),
                demand.time(index),
                scenario.loadMw().sum(),
                scenario.renewableMw().sum(),
                outcome);
    }
}
