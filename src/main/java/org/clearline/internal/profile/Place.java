package org.clearline.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;

/** The buses that a series covers. */
public sealed interface Place {
    Place SYSTEM = new WholeSystem();

    /** Indices of the buses in service that it covers; none if the grid has no such place. */
    List<Integer> buses(Grid grid);

    /** How a mapping spells it: {@code system}, {@code area:2}, {@code third:1} or {@code bus:309}. */
    String word();

    /** Where load series overlap, the one with the highest precedence sets a bus's load. */
    int precedence();

    /** The numbers of the areas that have load, in rising order. */
    static List<Integer> loadedAreas(Grid grid) {
        return grid.buses().stream()
                .filter(bus -> bus.inService() && bus.loadMw() > 0)
                .map(Bus::area)
                .distinct()
                .sorted()
                .toList();
    }

    /** The load that the case gives a place's buses. */
    static double nominalMw(Grid grid, Place place) {
        return place.buses(grid).stream()
                .mapToDouble(bus -> grid.buses().get(bus).loadMw())
                .sum();
    }

    private static List<Integer> where(Grid grid, Predicate<Bus> test) {
        return IntStream.range(0, grid.buses().size())
                .filter(i -> grid.buses().get(i).inService()
                        && test.test(grid.buses().get(i)))
                .boxed()
                .toList();
    }

    /** Every bus. */
    record WholeSystem() implements Place {
        @Override
        public List<Integer> buses(Grid grid) {
            return where(grid, bus -> true);
        }

        @Override
        public String word() {
            return "system";
        }

        @Override
        public int precedence() {
            return 0;
        }
    }

    /** Run 1, 2 or 3 of the buses, when they are cut in file order into three runs of about equal load. */
    record Third(int number) implements Place {
        @Override
        public List<Integer> buses(Grid grid) {
            List<Integer> all = SYSTEM.buses(grid);
            double[] load = all.stream()
                    .mapToDouble(bus -> Math.max(0, grid.buses().get(bus).loadMw()))
                    .toArray();
            double total = Arrays.stream(load).sum();
            List<Integer> run = new ArrayList<>();
            double before = 0;
            for (int i = 0; i < load.length; i++) {
                if (Math.min(2, (int) (3 * (before + load[i] / 2) / total)) == number - 1) {
                    run.add(all.get(i));
                }
                before += load[i];
            }
            return run;
        }

        @Override
        public String word() {
            return "third:" + number;
        }

        @Override
        public int precedence() {
            return 1;
        }
    }

    /** The buses of one of the case's areas. */
    record Area(int number) implements Place {
        @Override
        public List<Integer> buses(Grid grid) {
            return where(grid, bus -> bus.area() == number);
        }

        @Override
        public String word() {
            return "area:" + number;
        }

        @Override
        public int precedence() {
            return 2;
        }
    }

    /** The bus with this number in the case. */
    record OneBus(int number) implements Place {
        @Override
        public List<Integer> buses(Grid grid) {
            return where(grid, bus -> bus.number() == number);
        }

        @Override
        public String word() {
            return "bus:" + number;
        }

        @Override
        public int precedence() {
            return 3;
        }
    }
}
