package org.clearline.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clearline.internal.testing.TestProfiles.assign;
import static org.clearline.internal.testing.TestProfiles.load;
import static org.clearline.internal.testing.TestProfiles.mapping;
import static org.clearline.internal.testing.TestProfiles.profile;
import static org.clearline.internal.testing.TestProfiles.series;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
    /** Buses 1 and 2 (10 and 30 MW) are area 1; buses 3 and 309 (60 and 0 MW) are area 2. */
    private static final Grid GRID = new Grid(
            "grid",
            100,
            List.of(bus(1, "Avon", 10, 1), bus(2, "Brook", 30, 1), bus(3, "Cliff", 60, 2), bus(309, "Dune", 0, 2)),
            List.of(),
            List.of(),
            List.of());

    @Test
    void spreadsASeriesByNominalLoadAndLetsNarrowerOnesReplaceIt() {
        assertThat(loads(mapping(load(200)))).containsExactly(20, 60, 120, 0);
        assertThat(loads(mapping(
                        load(200),
                        assign(Assignment.Role.LOAD, new Place.Area(1), 8),
                        assign(Assignment.Role.LOAD, new Place.OneBus(2), 5))))
                .containsExactly(2, 5, 120, 0);
        assertThat(loads(mapping(load(200), load(100)))).containsExactly(30, 90, 180, 0);
    }

    @Test
    void keepsAndReportsTheLoadThatNoSeriesCovers() {
        Mapping one = mapping(assign(Assignment.Role.LOAD, new Place.OneBus(309), 7));
        assertThat(loads(one)).containsExactly(10, 30, 60, 7);
        assertThat(demand(one).notices().get(0)).contains("3 of the buses", "100.0 MW");
    }

    @Test
    void scalesToAPeakOrByNominalLoad() {
        assertThat(loads(mapping(load(1, 4).withScale(new Scale.Peak(400))))).containsExactly(10, 30, 60, 0);
        assertThat(loads(mapping(load(0.5).withScale(Scale.PER_UNIT)))).containsExactly(5, 15, 30, 0);
        assertThat(demand(new Mapping(List.of(load(1000, 4000)), OptionalDouble.of(200), false))
                        .netLoadMw()
                        .toArray())
                .containsExactly(new double[] {50, 200}, within(1e-9));
    }

    @Test
    void joinsFilesByTimeAndLeavesOutHoursWithoutAValue() {
        Profile wind = new Profile("wind.csv", List.of("hour 3", "hour 2"), List.of(series("w", 3, 2)), List.of());
        HourlyDemand demand = demand(mapping(
                load(100, 200, 300),
                Assignment.of(wind, wind.series().get(0), Assignment.Role.WIND, new Place.OneBus(1))));
        assertThat(demand.netLoadMw().toArray()).containsExactly(198, 297);
        assertThat(demand.number(0)).isEqualTo(2);
        assertThat(demand.notices().get(0)).contains("wind.csv", "1 hour");
    }

    @Test
    void pairsFilesOfOtherYearsInOrderAndSaysSo() {
        Profile wind = new Profile("wind.csv", List.of("2020-01-01 00:00"), List.of(series("w", 3)), List.of());
        HourlyDemand demand = demand(
                mapping(load(100), Assignment.of(wind, wind.series().get(0), Assignment.Role.WIND, Place.SYSTEM)));
        assertThat(demand.netLoadMw().get(0)).isCloseTo(97, within(1e-9));
        assertThat(demand.notices().get(0)).contains("paired in order");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Bus 3 | system",
                "1;2 | area:1 area:2",
                "1;2;3 | bus:1 bus:2 bus:3",
                "Zone 2;cliff;node_309 | area:2 bus:3 bus:309",
                "Demand;309_WIND_1;Solar | system wind,bus:309 solar,system",
                "North;Total | ignore system",
                "Load (MW);Price | system ignore",
                "Market Demand;Ontario Demand | ignore ignore",
                "Windsor;Area 7 | ignore ignore"
            })
    void matchesClearNamesOnly(String names, String expected) {
        Profile profile = profile(
                Arrays.stream(names.split(";")).map(name -> series(name, 10)).toArray(Profile.Series[]::new));
        assertThat(words(NameMatcher.match(GRID, profile, Assignment.Role.LOAD)))
                .isEqualTo(expected);
    }

    @Test
    void takesASeriesThatSumsTheOthersForTheSystem() {
        Profile profile = profile(series("A", 1, 2), series("B", 4, 7), series("ISO", 5, 9));
        assertThat(words(NameMatcher.match(GRID, profile, Assignment.Role.LOAD)))
                .isEqualTo("ignore ignore system");
    }

    @Test
    void appliesRulesAndRefusesUnknownNamesAndWords() {
        List<Assignment> unmatched =
                NameMatcher.match(GRID, profile(series("Farm A", 10), series("Town", 10)), Assignment.Role.LOAD);
        assertThat(apply("farm*=sigma:0.3, wind,bus:309,peak:150", unmatched))
                .extracting(MappingWords::of)
                .containsExactly("wind,bus:309,peak:150,sigma:0.3", "ignore");
        assertThat(words(apply("*=area:2", unmatched))).isEqualTo("area:2 area:2");
        assertThatThrownBy(() -> apply("City=system", unmatched))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'Town'");
        assertThatThrownBy(() -> apply("Town=everywhere", unmatched)).hasMessageContaining("unknown word 'everywhere'");
        assertThatThrownBy(() -> apply("Town=peak:-1", unmatched)).hasMessageContaining("needs a number");
        assertThatThrownBy(() -> demand(new Mapping(apply("Town=bus:4", unmatched), OptionalDouble.empty(), false)))
                .hasMessageContaining("bus:4");
    }

    @Test
    void theSyntheticYearSpansItsStatedRangeAndCoversEveryBusOnce() {
        Grid grid = Cases.open(Cases.BUNDLED).grid();
        HourlyDemand year = new HourlyDemand(grid, Configuration.of(grid), Mapping.synthetic(grid));
        assertThat(year.hours()).isEqualTo(8760);
        assertThat(year.netLoadMw().stream().min().orElseThrow() / 4242).isCloseTo(0.55, within(0.01));
        assertThat(year.netLoadMw().stream().max().orElseThrow() / 4242).isCloseTo(1.25, within(0.01));
        assertThat(Stream.of(1, 2, 3).flatMap(third -> new Place.Third(third).buses(grid).stream()))
                .containsExactlyElementsOf(Place.SYSTEM.buses(grid));
    }

    private static List<Assignment> apply(String rule, List<Assignment> assignments) {
        return MappingWords.apply(rule, assignments, it -> Assignment.Role.LOAD, it -> it);
    }

    private static String words(List<Assignment> assignments) {
        return assignments.stream()
                .map(it -> MappingWords.of(it).replaceAll("load,|,mw.*", ""))
                .collect(Collectors.joining(" "));
    }

    private static HourlyDemand demand(Mapping mapping) {
        return new HourlyDemand(GRID, Configuration.of(GRID), mapping);
    }

    private static double[] loads(Mapping mapping) {
        return demand(mapping)
                .configuration(0)
                .loadMw()
                .map(mw -> Math.rint(1e9 * mw) / 1e9)
                .toArray();
    }

    private static Bus bus(int number, String name, double loadMw, int area) {
        return new Bus(number, name, Bus.Kind.LOAD, loadMw, 0, area, 138);
    }
}
