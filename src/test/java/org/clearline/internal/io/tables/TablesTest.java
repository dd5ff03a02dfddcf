package org.clearline.internal.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.Conventions;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the triangle: buses 1, 2 and 10, a unit at each of the first two, and 150 MW of load at the last. */
class TablesTest {
    private final OpenedCase triangle = Cases.open(Samples.path("cases/triangle.m"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2,1/5.5,1/6,2",
                "Stunde,2e+00,1.000000e+00/1,5.5,1/2,6,2",
                "Winter loads//Hour; Bus 2 ;BUS_1/1;5,5;1//2;6;2",
                ",2.0,1 (MW),/0,5.5,1,/1,6,2,"
            })
    void eachRowOfLoadsIsAScenario(String text) throws IOException {
        assertThat(scenarios(file(text)))
                .containsExactly(
                        new Scenario(1, Values.of(1, 5.5, 150), Values.EMPTY),
                        new Scenario(2, Values.of(2, 6, 150), Values.EMPTY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10/140.5/160", "10/140,5/160", "Loads at the town/10/140,5/160"})
    void oneColumnIsEnough(String text) throws IOException {
        assertThat(scenarios(file(text)))
                .extracting(scenario -> scenario.loadMw().get(2))
                .containsExactly(140.5, 160.0);
    }

    @Test
    void aLongTableStreamsPastWhatWasSampled() throws IOException {
        Path file = file("1,2,10/" + "1.5,2,3/".repeat(70_000) + "4,5,x");
        assertThatThrownBy(() -> scenarios(file)).hasMessageContaining("line 70002: column 3 ('10') holds 'x'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,99/5,5        | line 1: column 2 is headed by bus 99, which is not in the case
            1,1/5,5         | line 1: bus 1 has two columns
            1,2,total/1,2,3 | line 1: column 3 ('total') is not headed by a bus number
            1,2             | line 1: there is no scenario
            1,2/5,6/7       | line 3: column 2 ('2') is empty
            1,2,/5,6,7      | line 2: column 3 holds a value but has no bus number
            ,2/5.5,6        | line 2: column 1 holds a value but has no bus number
            day,1/1,5/Total,5 | line 3: the row 'Total' looks like a summary
            1,2/5,1e300     | line 2: column 2 ('2') is 1.0E300
            """)
    void badLoadsAreRefused(String text, String message) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() -> scenarios(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void offersArePolynomialOrPiecewiseAndMaySetLimits() throws IOException {
        OpenedCase opened = CaseOffers.attach(
                withoutOffers(),
                file(
                        "Offers/Bus;C2;C1;C0;MW 1;Cost 1;MW 2;Cost 2;Pmax;Owner/2;;;;0;0;50;1000,5;;x/1;0,01;20;;;;;;90;y"));
        assertThat(opened.grid().units())
                .containsExactly(
                        Unit.at(0, 0, 90, new Offer.Quadratic(0.01, 20, 0)),
                        Unit.at(
                                1,
                                0,
                                200,
                                new Offer.Piecewise(List.of(new Offer.Point(0, 0), new Offer.Point(50, 1000.5)))));
        assertThat(opened.notices())
                .doesNotContain(Conventions.NO_OFFERS)
                .anyMatch(notice -> notice.contains("'Owner'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unit,c1/1,20              | has no row for unit 2 at bus 2
            unit,c1/1,20/1,30         | line 3: unit 1 at bus 1 already has an offer, on line 2
            unit,c1/3,20              | line 2: there is no unit 3
            unit,bus,c1/1,2,20        | line 2: the row says bus 2, but the case has unit 1 at bus 1
            bus,c1/10,20              | line 2: the case has no unit at bus 10
            unit,c2,c1/1,-1,20        | line 2: the offer of unit 1 at bus 1 is not convex
            unit,c1,pmin/1,20,300     | line 2: unit 1 at bus 1 has Pmin 300.0 MW above
            unit,cost/1,20            | line 1: an offers table needs a header
            """)
    void badOffersAreRefused(String text, String message) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() -> CaseOffers.attach(withoutOffers(), file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void syntheticOffersFollowTheRuleAndSaySo() {
        OpenedCase opened = CaseOffers.synthetic(withoutOffers());
        assertThat(opened.grid().units().get(0))
                .isEqualTo(Unit.at(0, 20, 100, new Offer.Quadratic(0.03792, 37.92, 150)));
        assertThat(opened.notices())
                .doesNotContain(Conventions.NO_OFFERS)
                .anyMatch(notice -> notice.contains("synthetic"));
    }

    @Test
    void coordinatesArePlaneOrGeographic() throws IOException {
        CoordinatesTable plane = CoordinatesTable.read(file(",x,y/10,1.5,2/1,0,-1/77,3,3"), triangle.grid());
        assertThat(plane.positions()).isEqualTo(Map.of(2, new Position(1.5, 2), 0, new Position(0, -1)));
        assertThat(plane.notices()).hasSize(2);
        Position east = CoordinatesTable.read(file("Bus,Lat,Lon/1,59,0/2,61,10"), triangle.grid())
                .positions()
                .get(1);
        assertThat(east.x()).isCloseTo(5, within(1e-12));
        assertThat(east.y()).isEqualTo(61);
        Path swapped = file("bus,lat,lon/1,-120,40");
        assertThatThrownBy(() -> CoordinatesTable.read(swapped, triangle.grid()))
                .hasMessageContaining("swapped");
    }

    @Test
    void aMutatedTableIsReadOrRefusedByName() throws IOException {
        Map<String, Consumer<Path>> readers = Map.of(
                "hour,1,2,10\n1,5.5,6,140\n2,5,6.25,150\n", this::scenarios,
                "unit;c1;mw1;cost1;mw2;cost2\n1;20,5;;;;\n2;;0;0;50;900\n", path -> CaseOffers.attach(triangle, path),
                "bus,x,y\n1,0,0\n2,1.5,0\n10,1,1\n", path -> CoordinatesTable.read(path, triangle.grid()));
        Path file = folder.resolve("table.csv");
        for (Map.Entry<String, Consumer<Path>> reader : readers.entrySet()) {
            Random random = new Random(1);
            for (int round = 0; round < 300 * Integer.getInteger("clearline.mutations", 1); round++) {
                Files.write(file, Samples.mutate(reader.getKey().getBytes(StandardCharsets.UTF_8), random));
                try {
                    reader.getValue().accept(file);
                } catch (InputException e) {
                    assertThat(e).hasMessageStartingWith(file.toString());
                }
            }
        }
    }

    private OpenedCase withoutOffers() {
        Grid grid = triangle.grid()
                .withUnits(triangle.grid().units().stream()
                        .map(unit -> unit.withOffer(Offer.MISSING))
                        .toList());
        return new OpenedCase(grid, triangle.configuration(), Conventions.of(grid));
    }

    private List<Scenario> scenarios(Path file) {
        try (LoadsTable table = LoadsTable.open(file, triangle.grid(), triangle.configuration())) {
            return Stream.generate(table::next).takeWhile(Objects::nonNull).toList();
        }
    }

    /** A slash ends a line. */
    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text.replace('/', '\n'));
    }
}
