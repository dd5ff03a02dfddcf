package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.Samples;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerWriterTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everySampleReadsBackTheSame() throws IOException {
        return roundTrips(Samples.path("cases"), Samples.path("formats"), Samples.path("faults"), Path.of("cases"));
    }

    @TestFactory
    Stream<DynamicTest> everyPublicCaseReadsBackTheSame() throws IOException {
        return roundTrips(SharedData.file("cases"));
    }

    @Test
    void aConfigurationBecomesTheCasesOwn() {
        Grid grid = Cases.open(Samples.path("formats/link.m")).grid();
        Configuration changed = new Configuration(
                "Windy",
                Values.of(5, 0.1 + 0.2, 120),
                List.of(UnitState.ON, UnitState.OFF, new UnitState.Pinned(12.5)),
                List.of(new Renewable("Wind", 1, 30, 0.2, true), new Renewable("Sun", 2, 8, 0.1, false)));
        Path file = folder.resolve("2 what-ifs.m");
        assertThat(MatpowerWriter.write(file, grid, changed, Rules.NONE)).hasSize(2);
        OpenedCase back = Cases.open(file);
        assertThat(back.configuration().loadMw()).isEqualTo(changed.loadMw());
        assertThat(back.grid().units())
                .extracting(it -> it.name() + " " + it.inService() + " " + it.minMw() + " " + it.maxMw())
                .containsExactly(
                        "Dam true 10.0 200.0",
                        "Works false 0.0 Infinity",
                        "Spare true 12.5 12.5",
                        "Wind true 0.0 30.0",
                        "Sun true 8.0 8.0");
        Solution before = Reading.clear(grid, changed).priced().orElseThrow();
        Solution after =
                Reading.clear(back.grid(), back.configuration()).priced().orElseThrow();
        assertThat(after.cost()).isCloseTo(before.cost(), within(1e-6));
        assertThat(after.flowMw().toArray()).containsExactly(before.flowMw().toArray(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"It's 50% \"north\"", "'}; mpc.baseMVA = 1; %", "Zürich ... #1", "BUS DATA FOLLOWS", "a\tb\\"})
    void aNameStaysText(String name) {
        Grid plain = Cases.open(Samples.path("formats/link.m")).grid();
        Unit unit = new Unit(0, name, 0, 500, 0, true, Offer.FREE, name);
        assertReadsBack(plain.withUnits(List.of(unit)));
    }

    @Test
    void onlyAUnitThatIsOffMayLackTheOfferThatOthersHave() {
        Grid plain = Cases.open(Samples.path("formats/link.m")).grid();
        Grid grid = plain.withUnits(
                List.of(plain.units().get(0), plain.units().get(2).withOffer(Offer.MISSING)));
        assertReadsBack(grid);
        Configuration on = Configuration.of(grid).withUnit(1, UnitState.ON);
        assertThatThrownBy(() -> MatpowerWriter.write(folder.resolve("on.m"), grid, on, Rules.NONE))
                .hasMessageContaining("unit 2 is on but has no offer");
        assertThat(folder.resolve("on.m")).doesNotExist();
    }

    @Test
    void interfacesAndReservesReadBackByNumber() {
        Grid grid = Grids.triangle(80);
        Rules rules = Rules.NONE
                .with(new Interfaces(List.of(
                        new Interfaces.Interface("1", List.of(3, -1), Double.NEGATIVE_INFINITY, 70.5),
                        new Interfaces.Interface("2", List.of(2), -5, 90))))
                .with(new Reserves(
                        List.of(new Reserves.Zone("1", 30, List.of(0, 1)), new Reserves.Zone("2", 5, List.of(1))),
                        List.of(new Reserves.Bid(0, 1.5, 20), new Reserves.Bid(1, 4, Double.POSITIVE_INFINITY))));
        Path file = folder.resolve("ruled.m");
        assertThat(MatpowerWriter.write(file, grid, Configuration.of(grid), rules.with(Losses.NOMINAL)))
                .anyMatch(notice -> notice.contains("no place for contingencies, losses"));
        assertThat(Cases.open(file).defined()).isEqualTo(rules);
        assertThat(Cases.open(file).notices()).noneMatch(notice -> notice.contains("not used"));
    }

    private Stream<DynamicTest> roundTrips(Path... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path root : folders) {
            try (Stream<Path> all = Files.walk(root)) {
                all.filter(it -> it.toString().matches("(?i).*(\\.m|\\.mat|\\.rawx?|cdf\\.txt)"))
                        .filter(it -> !it.toString().matches(".*(contab_|one-title-line).*"))
                        .forEach(files::add);
            }
        }
        assertThat(files).hasSizeGreaterThan(20);
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(
                        file.toString(), () -> assertReadsBack(Cases.open(file).grid())));
    }

    private void assertReadsBack(Grid grid) {
        Path file = folder.resolve(grid.name() + ".m");
        assertThat(MatpowerWriter.write(file, grid, Configuration.of(grid), Rules.NONE))
                .isEmpty();
        assertThat(Cases.open(file).grid()).isEqualTo(grid);
    }
}
