package org.clearline.internal.io.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.clearline.internal.testing.ProfileFiles.lines;
import static org.clearline.internal.testing.ProfileFiles.peaks;
import static org.clearline.internal.testing.ProfileFiles.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.ProfileFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as people and spreadsheets lay them out. */
class LayoutsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-stacked-tables.csv | 24 | Wind 124; Solar 60",
                "tab-aligned-columns.txt | 24 | GEOTHERMAL 900; BIOMASS 300; BIOGAS 50; SMALL HYDRO 44; WIND FARMS 724; SOLAR FARMS 300; SOLAR THERMAL 0",
                "quarter-hour-mwh.csv | 24 | Load [MWh] 1000",
                "merged-head.xlsx | 24 | Area 1 Load 1023; Area 1 Wind 10; Area 2 Load 2023; Area 2 Wind 20",
                "issue-time-first.csv | 48 | load 1123",
                "remark-column.csv | 24 | wind 123",
                "word-for-missing.csv | 24 | raw 1023; cleaned 1023",
                "he24-dated-next-day.csv | 72 | Load 1224",
                "nyiso-hb25.csv | 73 | Load 3023",
                "iso-dates.xlsx | 24 | Load 123",
                "elapsed.xlsx | 48 | Load 147",
                "merged-dates.xlsx | 72 | Load 1071"
            })
    void readsEachSample(String file, int hours, String peaks) {
        Profile profile = Profiles.read(sample(file), ReadOptions.DEFAULT);
        assertThat(profile.hours()).isEqualTo(hours);
        assertThat(peaks(profile)).isEqualTo(peaks);
        assertThat(profile.notices()).noneMatch(notice -> notice.contains("missing"));
    }

    /** Each holds 1 to 48 MW in the hours of 30 and 31 January 2023. */
    static Stream<String> twoDays() {
        return Stream.of(
                "Date" + across(1, 24, h -> "HE" + h) + ",Max,Hour~2023-01-30" + across(1, 24, h -> "" + h)
                        + ",24,24~2023-01-31" + across(25, 48, h -> "" + h) + ",48,24",
                "Hour,2023-01-30,2023-01-31~" + lines(1, 24, h -> h + "," + h + "," + (h + 24)) + "Total,300,876",
                "Time;30.01.2023;31.01.2023;Mean~" + lines(0, 23, h -> h + ":00;" + (h + 1) + ";" + (h + 25) + ";7"),
                "Series," + lines(0, 47, h -> time(h) + ",").replace("\n", "") + "~Load,"
                        + lines(1, 48, h -> h + ",").replace("\n", ""),
                "Date," + lines(1, 48, p -> p + ",").replace("\n", "") + "~2023-01-30,"
                        + lines(1, 24, h -> h + "," + h + ",").replace("\n", "") + "~2023-01-31,"
                        + lines(25, 48, h -> h + "," + h + ",").replace("\n", ""),
                "Date,Load~" + lines(0, 47, h -> String.format(Locale.ROOT, "%.2f,%d", 44956 + h / 24.0, h + 1)),
                "Zeit;Last~" + lines(0, 47, h -> String.format(Locale.GERMAN, "%.5f;%d", 44956 + h / 24.0, h + 1)),
                "Date,HE,Load~" + lines(0, 47, h -> (44956 + h / 24) + "," + (h % 24 + 1) + "," + (h + 1)),
                "timestamp,Load~" + lines(0, 47, h -> (1_675_036_800 + 3600 * h) + "," + (h + 1)),
                "Date,Time,Load~" + lines(0, 47, h -> "2023-01-30," + h + ":00," + (h + 1)),
                "Date,Time,Load~" + lines(0, 47, h -> "2023-01-" + (30 + h / 24) + "," + h + ":00," + (h + 1)),
                "Date,Hour,Load~2023-01-30,,~" + lines(1, 24, h -> "," + h + "," + h) + ",Total,300~2023-01-31,,~"
                        + lines(1, 24, h -> "," + h + "," + (h + 24)),
                "Journée du 30/01/2023~Heures\tConsommation~" + lines(0, 23, h -> h + ":00\t" + (h + 1))
                        + "~Journée du 31/01/2023~Heures\tConsommation~" + lines(0, 23, h -> h + ":00\t" + (h + 25)),
                "Page 1~Time,Load~" + lines(0, 29, h -> time(h) + "," + (h + 1)) + "Page 2~Time,Load~"
                        + lines(30, 47, h -> time(h) + "," + (h + 1)),
                "Site,Latitude,Longitude~Avon,51.5,-2.6~Time,Load,Note~"
                        + lines(0, 47, h -> time(h) + "," + (h + 1) + ",ok"),
                "Run,Date,Hour,Load~"
                        + lines(0, 47, h -> "2023-01-29 10:30,2023-01-" + (30 + h / 24) + "," + h % 24 + "," + (h + 1)),
                "Time,Load~" + lines(0, 47, h -> time(h) + "," + (h + 1)) + "Provisional, unaudited, and given as is",
                "Time,Load~,MWh~"
                        + lines(
                                0,
                                95,
                                n -> time(n / 2).replace(":00", n % 2 == 0 ? ":00" : ":30") + "," + (n / 2 + 1) / 2.0));
    }

    @ParameterizedTest
    @MethodSource("twoDays")
    void readsTheSameHoursFromEveryLayout(String text) throws IOException {
        Profile profile = read(text);
        assertThat(profile.times())
                .isEqualTo(IntStream.range(0, 48).mapToObj(LayoutsTest::time).toList());
        assertThat(profile.series())
                .extracting(Profile.Series::values)
                .containsExactly(Values.generate(48, h -> h + 1));
    }

    @Test
    void readsDaysWithoutDatesAsColumns() throws IOException {
        assertThat(read("Hour,Mon,Tue~" + lines(1, 24, h -> h + "," + h + "," + (h + 24)))
                        .series())
                .extracting(Profile.Series::values)
                .containsExactly(Values.generate(48, h -> h + 1));
    }

    @Test
    void readsOneDayWithARowForEachSeries() throws IOException {
        Profile profile = read("Today" + across(0, 47, n -> n / 2 + (n % 2 == 0 ? ":00" : ":30")) + "~Forecast"
                + across(0, 47, n -> "7") + "~Demand" + across(0, 47, n -> "" + n));
        assertThat(profile.hours()).isEqualTo(24);
        assertThat(peaks(profile)).isEqualTo("Forecast 7; Demand 46.5");
    }

    @Test
    void namesTheOtherStackedTablesAndReadsOneOnRequest() throws IOException {
        Path file = sample("two-stacked-tables.csv");
        assertThat(Profiles.read(file, ReadOptions.DEFAULT).notices())
                .anyMatch(it -> it.contains("'table 1' was read") && it.contains("'table 2' (24 hours of Thermal"));
        assertThat(peaks(Profiles.read(file, ReadOptions.DEFAULT.withSheet(Optional.of("Table 2")))))
                .isEqualTo("Thermal 5024; Imports 924");
        String zones = "North~Hour,MW~" + lines(1, 24, h -> h + ",5") + "South~Hour,MW~" + lines(1, 24, h -> h + ",7");
        assertThat(peaks(read(zones))).isEqualTo("MW 5");
        assertThatThrownBy(() -> read(zones.replace("9,5", "9,5o"))).hasMessageContaining("'5o'");
    }

    @Test
    void linesUpEachOfTwoTabbedTablesAndTakesWordsForNoValue() throws IOException {
        String text = "01/30/23\t\t\tFirst (MW)\t\t\t~\tHour\t\tWIND TOTAL\tSOLAR PV\tBIO\t\t~"
                + lines(1, 24, h -> "\t" + h + "\t\t" + (h == 3 ? "No data" : h) + "\t\t2\t\t3\t\t")
                + "\t\t\t~\t\t\tSecond (MW)\t\t~\tHour\t\tRENEWABLES\tHYDRO\t\t~"
                + lines(1, 24, h -> "\t" + h + "\t\t8\t\t9\t\t");
        assertThat(peaks(read(text))).isEqualTo("WIND TOTAL 24; SOLAR PV 2; BIO 3");
        assertThat(peaks(ProfileFiles.read(folder, text, ReadOptions.DEFAULT.withSheet(Optional.of("table 2")))))
                .isEqualTo("RENEWABLES 8; HYDRO 9");
        assertThat(peaks(read("\ta\tb~" + lines(0, 3, h -> time(h) + "\t5\t")))).isEqualTo("a 5");
    }

    @Test
    void linesUpTabbedColumnsThatWereSavedAgainWithCommasARemarkAndATotal() throws IOException {
        String text = Files.readString(sample("tab-aligned-columns.txt")).replace('\t', ',');
        Profile profile = read(text.replaceFirst("\n", "\nProvisional\n") + "Total,300,,1,,2,,3,,4,,5,,6,,7");
        assertThat(profile.hours()).isEqualTo(24);
        assertThat(peaks(profile)).contains("WIND FARMS 724", "SOLAR THERMAL 0");
    }

    @Test
    void anUnnamedColumnBesideAnEmptyOneShiftsNothing() throws IOException {
        assertThat(peaks(read("Hour,,Load,Note~1,7,5,~2,7,6,"))).isEqualTo("Column 2 7; Load 6");
    }

    @Test
    void aSeriesWithNoReadableValueIsNotReplacedByItsNeighbour() throws IOException {
        Profile profile = ProfileFiles.read(
                folder, "hour;Price;Load~1;30;1.000~2;31;1.001", ReadOptions.DEFAULT.withGaps(ReadOptions.Gaps.FILL));
        assertThatThrownBy(profile.series().get(1)::requireSound).hasMessageContaining("--decimal");
    }

    @Test
    void joinsAFullRowOfGroupsToTheNamesUnderIt() throws IOException {
        assertThat(peaks(read("When,North~Hour,Load~1,5~2,6"))).isEqualTo("North Load 6");
    }

    @Test
    void joinsAHeaderToTheSparseRowAboveItAndFillsMergedNamesDown() throws IOException {
        assertThat(peaks(read(",,North,,,South,,~Date,Hour,a,b,c,a,b,c~"
                        + lines(1, 3, h -> "2023-01-30," + h + ",1,2,3,4,5,6"))))
                .isEqualTo("North a 1; North b 2; North c 3; South a 4; South b 5; South c 6");
        assertThat(peaks(read("Zone,Time,MW~"
                        + lines(0, 7, n -> (n == 0 ? "N" : n == 4 ? "S" : "") + "," + time(n % 4) + "," + n))))
                .isEqualTo("N 3; S 7");
    }

    @Test
    void sumsEnergyButAveragesPowerAndPrices() throws IOException {
        Profile profile = read("Time,A (MWh),B (MW),C (EUR/MWh),D [MWh/h]~"
                + lines(
                        0,
                        7,
                        n -> n == 6
                                ? ""
                                : "2023-01-30 0" + n / 4 + ":" + "00153045".substring(n % 4 * 2, n % 4 * 2 + 2)
                                        + ",5,5,5,5")
                + "2023-01-30 02:00,5,5,5,5~2023-01-30 02:15,5,5,5,5");
        assertThat(profile.series())
                .extracting(Profile.Series::values)
                .containsExactly(Values.of(20, 20, 20), Values.of(5, 5, 5), Values.of(5, 5, 5), Values.of(5, 5, 5));
    }

    @Test
    void aFaultInOneColumnIsKeptForWhoeverUsesIt() throws IOException {
        Profile profile =
                read("Date,Time,load,other~7,2023-01-30 00:00,1,2~7,2023-01-30 01:00,1,2o~7,2023-01-30 02:00,1,2");
        assertThat(profile.series().get(0).fault()).isEmpty();
        assertThatThrownBy(profile.series().get(1)::requireSound).hasMessageContainingAll("line 3", "'2o'");
        assertThat(profile.notices()).anyMatch(it -> it.contains("'other' cannot be used"));
    }

    @Test
    void theUserCanChooseTheColumnOfTimes() throws IOException {
        String text = "Local,UTC,Hour,x~2023-01-30 19:00,2023-01-31 00:00,8,1~2023-01-30 20:00,2023-01-31 01:00,9,2";
        assertThat(read(text).times()).startsWith("2023-01-31 00:00");
        assertThat(read(text).notices()).anyMatch(it -> it.contains("'UTC'") && it.contains("--time-column"));
        assertThat(timed(text, "local").times()).startsWith("2023-01-30 19:00");
        assertThat(timed(text, "1").times()).startsWith("2023-01-30 19:00");
        assertThat(timed(text, "Hour").times()).startsWith("2023-01-30 07:00");
        assertThatThrownBy(() -> timed(text, "When")).hasMessageContainingAll("'When'", "'Local'", "'UTC'");
        assertThatThrownBy(() -> timed("t,x~2023-01-30 19:00,1.5", "x")).hasMessageContaining("holds no dates");
    }

    private static String across(int from, int to, IntFunction<String> cell) {
        return lines(from, to, n -> "," + cell.apply(n)).replace("\n", "");
    }

    private static String time(int hour) {
        return Profile.label(LocalDateTime.of(2023, 1, 30, 0, 0).plusHours(hour));
    }

    private Profile timed(String text, String column) throws IOException {
        return ProfileFiles.read(folder, text, ReadOptions.DEFAULT.withTimeColumn(Optional.of(column)));
    }

    private Profile read(String text) throws IOException {
        return ProfileFiles.read(folder, text, ReadOptions.DEFAULT);
    }
}
