package org.clearline.internal.io.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.clearline.internal.testing.ProfileFiles.lines;
import static org.clearline.internal.testing.ProfileFiles.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.ProfileFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Midnight, hours 24 and 25, clock changes and zones. */
class ClocksTest {
    private static final ReadOptions STRICT = ReadOptions.DEFAULT.withGaps(ReadOptions.Gaps.REFUSE);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "midnight-closes-day.csv, 2023-06-13 00:00, 1001",
        "midnight-closes-day.csv, 2023-06-13 23:00, 1024",
        "he24-dated-next-day.csv, 2023-01-14 23:00, 1024",
        "he25.csv, 2023-11-05 01:00, 2002",
        "he25.csv, 2023-11-05 01:00 again, 2025",
        "he25.csv, 2023-11-05 02:00, 2003",
        "he25.csv, 2023-11-05 23:00, 2024",
        "nyiso-hb25.csv, 2023-11-05 01:00 again, 2025",
        "nyiso-hb25.csv, 2023-11-05 02:00, 2002",
        "elexon-46.csv, 2023-03-26 00:00, 2001.5",
        "elexon-46.csv, 2023-03-26 02:00, 2003.5"
    })
    void putsEachValueInItsHour(String file, String hour, double value) {
        assertThat(at(Profiles.read(sample(file), STRICT), hour)).isEqualTo(value);
    }

    @Test
    void saysWhichHourItTookToBeSkipped() {
        Profile profile = Profiles.read(sample("elexon-46.csv"), STRICT);
        assertThat(profile.times()).hasSize(71).doesNotContain("2023-03-26 01:00");
        assertThat(profile.notices()).anyMatch(it -> it.contains("assumed to be the hour from 01:00"));
    }

    @Test
    void readsMidnightFromRowsThatRunBackwardsOrCountHours() throws IOException {
        assertThat(at(
                        read("t,x~"
                                + lines(
                                        0,
                                        47,
                                        n -> "2023-06-" + (14 - n / 24) + " " + (24 - n % 24) % 24 + ":00," + n)),
                        "2023-06-14 23:00"))
                .isZero();
        assertThat(at(
                        read("Date,Hour,x~"
                                + lines(0, 47, n -> "2023-06-" + (13 + n / 24) + "," + (n + 1) % 24 + "," + n)),
                        "2023-06-13 23:00"))
                .isEqualTo(23);
        assertThat(at(
                        read("zone,t,x~"
                                + lines(0, 47, n -> (n < 24 ? "N" : "S") + ",2023-06-13 " + n % 24 + ":00," + n)),
                        "2023-06-13 00:00"))
                .isZero();
    }

    @Test
    void readsHour25AtTheEndOfItsDay() throws IOException {
        assertThat(at(
                        read("Date,HB,x~" + lines(0, 23, h -> "2023-11-05," + h + "," + h) + "2023-11-05,25,99"),
                        "2023-11-05 01:00 again"))
                .isEqualTo(99);
        assertThat(at(
                        read("Date,Hour Ending,x~" + lines(1, 25, h -> "2023-11-05," + h + ":00," + h)),
                        "2023-11-05 01:00 again"))
                .isEqualTo(3);
        assertThat(at(read("Date,Hour,x~" + lines(1, 25, h -> "2023-10-29," + h + "," + h)), "2023-10-29 02:00 again"))
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"America/Chicago", "Europe/London", "Europe/Athens", "Australia/Sydney", "Asia/Jerusalem"})
    void aYearOnARealClockHasNoGapEvenWithoutItsRepeatedHour(String zone) throws IOException {
        assertThat(read("t,x~" + year(zone).distinct().collect(Collectors.joining("~")))
                        .hours())
                .isEqualTo(8759);
    }

    @Test
    void aMissingHourIsAGapUnlessTheWholeFileAgrees() throws IOException {
        assertThatThrownBy(() -> Profiles.read(sample("autumn-hour-missing.csv"), STRICT))
                .hasMessageContaining("1 hour missing");
        // Europe's clocks did go forward then, but this file's had done so a fortnight earlier.
        String twice = year("America/Chicago")
                .filter(it -> !it.startsWith("2023-03-26 02"))
                .collect(Collectors.joining("~"));
        assertThatThrownBy(() -> read("t,x~" + twice))
                .hasMessageContaining("1 hour missing, first after 2023-03-26 01:00");
        assertThatThrownBy(() -> read("t,x~2023-03-12T01:00-05:00,1~2023-03-12T03:00-05:00,1"))
                .hasMessageContaining("gap");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t,x~2023-07-01T12:00-05:00,1~2023-07-01T13:00-05:00,1 | 17",
                "t,Time Zone,x~2023-07-01 12:00,EDT,1~2023-07-01 13:00,EDT,1 | 16",
                "Time (CET/CEST),x~2023-07-01 12:00,1~2023-07-01 13:00,1 | 10",
                "Time (UTC+10),x~2023-07-01 12:00,1~2023-07-01 13:00,1 | 02",
                "Date,Hour Ending EST,x~2023-07-01,13,1~2023-07-01,14,1 | 17",
                "datetime_beginning_ept,x~2023-07-01 12:00,1~2023-07-01 13:00,1 | 16"
            })
    void knowsTheInstantFromAnOffsetOrAZone(String text, String utcHour) throws IOException {
        assertThat(read(text).instants()).startsWith(Instant.parse("2023-07-01T" + utcHour + ":00:00Z"));
    }

    @Test
    void ordersTheRunsOfAnHourByTheirOffsets() throws IOException {
        Profile profile = read("t,x~2023-11-05T02:00-05:00,4~2023-11-05T01:00-05:00,3~2023-11-05T01:00-04:00,2");
        assertThat(profile.series().get(0).values()).isEqualTo(Values.of(2, 3, 4));
    }

    @Test
    void aZoneNamedOnlyBesideTheChangeMakesNoSecondRun() throws IOException {
        Profile profile = read(
                "MTU (CET/CEST),x~26/03/2023 01:00:00 - 26/03/2023 01:30:00,1~"
                        + "26/03/2023 01:30:00 (CET) - 26/03/2023 03:00:00 (CEST),3~26/03/2023 03:00:00 (CEST) - 26/03/2023 03:30:00,5");
        assertThat(profile.times()).containsExactly("2023-03-26 01:00", "2023-03-26 03:00");
        assertThat(profile.series().get(0).values()).isEqualTo(Values.of(2, 5));
    }

    private static Stream<String> year(String zone) {
        ZonedDateTime start = LocalDateTime.of(2023, 1, 1, 0, 0).atZone(ZoneId.of(zone));
        return IntStream.range(0, 8760)
                .mapToObj(h -> Profile.label(start.plusHours(h).toLocalDateTime()) + ",1");
    }

    private static double at(Profile profile, String hour) {
        assertThat(profile.times()).contains(hour);
        return profile.series().get(0).values().get(profile.times().indexOf(hour));
    }

    private Profile read(String text) throws IOException {
        return ProfileFiles.read(folder, text, STRICT);
    }
}
