package org.clearline.internal.commit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.UnitState;

/** Groups hours by their units on and units free, the most frequent pair first and ties by their first hour. */
public final class Ranking {
    private final List<CommittedHour> hours;
    private final List<List<Integer>> groups;

    public Ranking(List<CommittedHour> hours) {
        this.hours = hours;
        Map<List<BitSet>, List<Integer>> byPair = new LinkedHashMap<>();
        for (int hour = 0; hour < hours.size(); hour++) {
            if (hours.get(hour).outcome() instanceof CommittedHour.Committed it) {
                byPair.computeIfAbsent(List.of(it.unitsOn(), it.unitsFree()), unused -> new ArrayList<>())
                        .add(hour);
            }
        }
        groups = byPair.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }

    public int distinct() {
        return groups.size();
    }

    /** Takes each hour's load and renewables, with at least its running units on. */
    public List<RankedConfiguration> top(int count, IntFunction<Configuration> demand) {
        return IntStream.range(0, Math.min(count, groups.size()))
                .mapToObj(i -> ranked(i + 1, groups.get(i), demand))
                .toList();
    }

    private RankedConfiguration ranked(int rank, List<Integer> group, IntFunction<Configuration> demand) {
        int median = group.stream()
                .sorted(Comparator.comparingDouble(hour -> hours.get(hour).loadMw()))
                .toList()
                .get((group.size() - 1) / 2);
        CommittedHour hour = hours.get(median);
        CommittedHour.Committed committed = hour.committed().orElseThrow();
        Configuration all = demand.apply(median);
        List<UnitState> states = IntStream.range(0, all.units().size())
                .mapToObj(unit -> committed.unitsOn().get(unit) ? all.units().get(unit) : UnitState.OFF)
                .toList();
        return new RankedConfiguration(
                rank,
                new Configuration(RankedConfiguration.nameOf(rank), all.loadMw(), states, all.renewables()),
                group.size(),
                hour.number(),
                hour.time(),
                committed.unitsFree().stream().boxed().toList());
    }
}
