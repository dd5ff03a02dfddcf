package org.clearline.internal.io.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.clearline.internal.testing.ProfileFiles.lines;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.ProfileFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Times that look like values, and values that are none. */
class NumericTimesTest {
    private static final String DATED = "2023-06-14 00:00";
    private static final String NUMBERED = "hour 1";

    @TempDir
    Path folder;

    /** Two days whose load is 1000 MW plus the hour's number from 0. Most have a row for each half hour. */
    static Stream<Arguments> twoDays() {
        return Stream.of(
                halves(
                        DATED,
                        "HDR,OUTTURN~",
                        n -> "INDO," + time("%tY%<tm%<td", n) + "," + (n % 48 + 1) + ",N,"
                                + time("%tY%<tm%<td%<tH%<tM00", n + 1),
                        "~FTR,96"),
                halves(DATED, "HDR,DEMAND~", n -> time("VD,%tY%<tm%<td%<tH%<tM00", n), "~FTR,96"),
                halves(DATED, "", n -> time("%tY%<tm%<td%<tH%<tM00AD", n), ""),
                halves(DATED, "MESS,Load~", n -> time("%tY%<tm%<td%<tH%<tM", n), ""),
                halves(DATED, "time,P~", n -> time("%tY%<tm%<td:%<tH%<tM", n), ""),
                halves(DATED, "", n -> Integer.toString(1_686_700_800 + 1800 * n), ""),
                halves(DATED, "Date,Time,Load~", n -> time("%tF,%<tH%<tM", n), ""),
                halves(DATED, "Date,Time,Load~", n -> time("%tF,%<tk.%<tM", n), ""),
                halves(DATED, "Date,Time,Load~", n -> (45_091 + n / 48) + "," + format("%.6f", n % 48 / 48.0), ""),
                halves(DATED, "Date,Hour,Load~", n -> time("%tF,", n) + n % 48 / 2.0, ""),
                halves(NUMBERED, "Time (s),Load~", n -> Integer.toString(1800 * n), ""),
                halves(NUMBERED, "Minute,Load~", n -> Integer.toString(30 * n), ""),
                halves(NUMBERED, "Hour,Minute,Load~", n -> n / 2 + "," + n % 2 * 30, ""),
                hours(DATED, "Date,Hour,Load~", n -> time("%tF,", 2 * n) + format("%.2E", n % 24 + 1.0)),
                hours(DATED, "Data,Godz.,Load~", n -> time("%tY%<tm%<td,", 2 * n) + (n % 24 + 1)),
                hours(DATED, "t,Load~", n -> format("%tF %<tT", at(2 * n).minusSeconds(n < 5 ? 0 : 1))),
                hours(DATED, "t,Load~", n -> time("%tF %<tH:59:59", 2 * n)),
                hours(NUMBERED, "", n -> format("%.18e", (double) n)),
                hours(NUMBERED, "Time_Index,Load~", n -> Integer.toString(n + 1)),
                hours(NUMBERED, "", n -> time("%tb %<td %<tR", 2 * n)),
                hours(NUMBERED, "Slot of day,Minute,Load~", n -> "h" + n + ",30"));
    }

    @ParameterizedTest
    @MethodSource("twoDays")
    void findsTheHoursAndOneSeries(String first, String text) throws IOException {
        Profile profile = read(text);
        assertThat(profile.times()).hasSize(48).startsWith(first);
        assertThat(profile.series())
                .singleElement()
                .extracting(Profile.Series::values)
                .isEqualTo(Values.generate(48, h -> 1000 + h));
    }

    @Test
    void aMarkOrAColumnOfZonesPartsTheRunsOfAnHour() throws IOException {
        assertThat(read("20171105000000AD,1~20171105010000AD,2~20171105010000AS,3")
                        .times())
                .containsExactly("2017-11-05 00:00", "2017-11-05 01:00", "2017-11-05 01:00 again");
        Profile profile = read("Datum;von;Zeitzone von;MW~29.10.2023;01:00;CEST;1~29.10.2023;02:00;CEST;2"
                + "~29.10.2023;02:00;CET;3~29.10.2023;03:00;CET;4");
        assertThat(profile.series())
                .singleElement()
                .extracting(Profile.Series::values)
                .isEqualTo(Values.of(1, 2, 3, 4));
    }

    @Test
    void halfHoursInAnUnknownFormAreNotTakenForHours() {
        assertThatThrownBy(() -> read("t,Load~" + lines(0, 9, n -> time("%tb %<td %<tR,5", n))))
                .hasMessageContainingAll("line 2", "'Jun 14 00:00'", "not a known form");
    }

    @Test
    void anUnnamedDateWithNoHoursLeavesTheRowsNumbered() throws IOException {
        Profile profile = read("d,Load~" + lines(0, 47, n -> time("%tY%<tm%<td,", 2 * n) + (1000 + n)));
        assertThat(profile.times()).hasSize(48).startsWith(NUMBERED);
    }

    @Test
    void aZeroInTheExtraHourOfAnOrdinaryDayIsNoHour() throws IOException {
        String names = IntStream.rangeClosed(1, 25).mapToObj(h -> ",hour" + h).collect(Collectors.joining());
        assertThat(read("date" + names + "~2023-06-14" + ",7".repeat(24) + ",0").hours())
                .isEqualTo(24);
    }

    @ParameterizedTest
    @CsvSource({"-9999, 8, 2", "-999.9, 8, 2", "-999, -3, 3", "-99, 8, 3"})
    void ninesStandForNoValueOnlyWhereNothingElseIsNegative(String second, String third, int hours) throws IOException {
        assertThat(read("hour,x~1,7~2," + second + "~3," + third).hours()).isEqualTo(hours);
    }

    @ParameterizedTest
    @CsvSource({
        "Annual energy 4500 GWh, 10",
        "Load 2023 MWh, 20",
        "In megawatthours, 20",
        "Dollars per megawatt hour, 10"
    })
    void anAmountInATitleIsNoUnit(String title, double mw) throws IOException {
        assertThat(read(title + "~t,x~2023-06-14 00:00,10~2023-06-14 00:30,10")
                        .series()
                        .get(0)
                        .peak())
                .isEqualTo(mw);
    }

    private static Arguments halves(String first, String head, IntFunction<String> time, String foot) {
        return Arguments.of(first, head + lines(0, 95, n -> time.apply(n) + "," + (1000 + n / 2)) + foot);
    }

    private static Arguments hours(String first, String head, IntFunction<String> time) {
        return Arguments.of(first, head + lines(0, 47, n -> time.apply(n) + "," + (1000 + n)));
    }

    private static LocalDateTime at(int halfHours) {
        return LocalDateTime.of(2023, 6, 14, 0, 0).plusMinutes(30L * halfHours);
    }

    private static String time(String form, int halfHours) {
        return format(form, at(halfHours));
    }

    private static String format(String form, Object value) {
        return String.format(Locale.US, form, value);
    }

    private Profile read(String text) throws IOException {
        return ProfileFiles.read(folder, text, ReadOptions.DEFAULT);
    }
}
