package org.clearline.internal.io.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
    @TempDir
    Path folder;

    /** Each holds 10, 20 and 30 MW in the three hours from 22:00 on 31 January 2023. A tilde ends a line. */
    static Stream<String> forms() {
        return Stream.of(
                "time,load~2023-01-31 22:00,10~2023-01-31 23:00,20~2023-02-01 00:00,30",
                "time,load~2023-02-01T00:00:00Z,30~2023-01-31T22:00:00Z,10~2023-01-31T23:00:00Z,20",
                ",load~2023-01-31 22:00:00-05:00,10~2023-01-31 23:00:00-05:00,20~2023-02-01 00:00:00-05:00,30",
                "2023/01/31 22:00,10~2023/01/31 23:00,20~2023/02/01,30",
                "When,MW~1/31/2023 10:00:00 PM,10~1/31/2023 11:00:00 PM,20~2/1/2023 12:00:00 AM,30",
                "When,MW~\"Tue, Jan 31, 2023 10 p.m.\",10~\"Tue, Jan 31, 2023 11 p.m.\",20~\"Wed, Feb 1, 2023 12 a.m.\",30",
                "Hour Ending,MW~01/31/2023 23:00,10~01/31/2023 24:00,20~02/01/2023 01:00,30",
                "Date,HE,MW~31-JAN-23,23,10~31-JAN-23,24,20~01-FEB-23,01,30",
                "Date,Hour,MW~20230131,22,10~20230131,23,20~20230201,0,30",
                "Date,Hour,MW~2023-01-31 00:00:00,22-23,10~2023-01-31 00:00:00,23-00,20~2023-02-01 00:00:00,00-01,30",
                "Year,Month,Day,Period,A~2023,Jan,31,23,10~2023,Jan,31,24,20~2023,Feb,1,1,30",
                "datetime,mw~2023013122,10~2023013123,20~2023020100,30",
                "Bericht~~Datum;Anfang;Ende;Last [MW]~31.01.2023;22:00;23:00;10,0~31.01.2023;23:00;00:00;20,0~01.02.2023;00:00;01:00;30,0",
                "MTU (CET/CEST),Load~31.01.2023 22:00 - 31.01.2023 23:00,10~31.01.2023 23:00 - 01.02.2023 00:00,20~01.02.2023 00:00 - 01.02.2023 01:00,30",
                "Date\tTime\tLoad~31/01/23\t22:00-23:00\t10~31/01/23\t23:00-24:00\t20~01/02/23\t00:00-01:00\t30",
                "t,x~2023-01-31 22:00,5~2023-01-31 22:30,15~2023-01-31 23:00,20~2023-01-31 23:30,20~2023-02-01 00:00,29~2023-02-01 00:30,31",
                "SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND~2023-01-31,45,9~2023-01-31,46,11~2023-01-31,47,20~2023-01-31,48,20~2023-02-01,1,30~2023-02-01,2,30",
                "REGION,SETTLEMENTDATE,TOTALDEMAND~V,2023/01/31 22:30:00,9~V,2023/01/31 23:00:00,11~V,2023/02/01 00:00:00,20~V,2023/02/01 01:00:00,30",
                "\\\\Report,,~Date,Hour,Load~,,MW~2023-01-31,23,10~2023-01-31,24,20~2023-02-01,1,30~Total,,60");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsTheSameHoursFromEveryForm(String text) throws IOException {
        Profile profile = read(text);
        assertThat(profile.times()).containsExactly("2023-01-31 22:00", "2023-01-31 23:00", "2023-02-01 00:00");
        assertThat(profile.series()).extracting(Profile.Series::values).containsExactly(Values.of(10, 20, 30));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load~10~20~30",
                "10~20~30",
                "hour,load~0,10~1,20~2,30",
                "1,10~2,20~3,30",
                ",load~0,10~1,20~2,30",
                "time,load~00:00,10~01:00,20~02:00,30"
            })
    void numbersTheHoursOfAFileWithoutDates(String text) throws IOException {
        Profile profile = read(text);
        assertThat(profile.times()).containsExactly("hour 1", "hour 2", "hour 3");
        assertThat(profile.series()).extracting(Profile.Series::values).containsExactly(Values.of(10, 20, 30));
    }

    @Test
    void partsALongTableByItsLabels() throws IOException {
        Profile named = read(
                "time,id,zone,ok,mw~2023-01-31 22:00,7,N,y,1~2023-01-31 22:00,8,S,y,2~2023-01-31 23:00,7,N,y,3~2023-01-31 23:00,8,S,n,4");
        assertThat(named.series())
                .containsExactly(new Profile.Series("N", Values.of(1, 3)), new Profile.Series("S", Values.of(2, 4)));
        assertThat(read("hour,bus,mw~1,7,1~1,8,2~2,7,3~2,8,4").series())
                .extracting(Profile.Series::name)
                .containsExactly("bus 7", "bus 8");
    }

    @Test
    void settlesANumberThatCouldBeReadTwoWays() throws IOException {
        Profile quoted = read("hour,x~1,\"18,172\"~2,950");
        assertThat(quoted.series().get(0).values()).isEqualTo(Values.of(18_172, 950));
        assertThat(quoted.notices()).anyMatch(notice -> notice.contains("thousands"));
        assertThatThrownBy(() -> read("hour;x~1;18.172")).hasMessageContainingAll("line 2", "--decimal");
        Profile told = Profiles.read(
                folder.resolve("profile.csv"), ReadOptions.DEFAULT.withDecimal(ReadOptions.DecimalMark.COMMA));
        assertThat(told.series().get(0).peak()).isEqualTo(18_172);
    }

    @Test
    void reportsAFirstValueThatIsMissing() throws IOException {
        Profile profile = read("load~#DIV/0!~20");
        assertThat(profile.series()).containsExactly(new Profile.Series("load", Values.of(20)));
        assertThat(profile.notices()).anyMatch(notice -> notice.contains("no values at the start"));
    }

    @Test
    void knowsAColumnOfHoursByItsValues() throws IOException {
        assertThat(read("Datum,Godzina,x~" + joined(1, 24, "2023-01-31,", ",5~") + ",5")
                        .hours())
                .isEqualTo(24);
    }

    @Test
    void stacksARowForEachDay() throws IOException {
        Profile profile = read("Date," + joined(1, 24, "HE", ",") + "~2023-01-30," + joined(1, 24, "", ",")
                + "~2023-01-31," + joined(25, 48, "", ","));
        assertThat(profile.series().get(0).values()).isEqualTo(Values.generate(48, hour -> hour + 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,x~2023-11-05 00:00,1~2023-11-05 01:00,2~2023-11-05 01:00,3~2023-11-05 02:00,4",
                "t,x~2023-11-05T00:00-04:00,1~2023-11-05T01:00-04:00,2~2023-11-05T01:00-05:00,3~2023-11-05T02:00-05:00,4",
                "Date,Hr_End,x~2023-11-05,01,1~2023-11-05,02,2~2023-11-05,02X,3~2023-11-05,03,4",
                "Day,HourEnding,x,DSTFlag~2023-11-05,01:00,1,N~2023-11-05,02:00,2,N~2023-11-05,02:00,3,Y~2023-11-05,03:00,4,N",
                "t,x~2023-11-05 00:30,1~2023-11-05 01:00,2~2023-11-05 01:30,2~2023-11-05 01:00,2~2023-11-05 01:30,4~2023-11-05 02:00,4"
            })
    void keepsBothRunsOfTheHourThatRepeats(String text) throws IOException {
        Profile profile = read(text);
        assertThat(profile.times().get(2)).isEqualTo("2023-11-05 01:00 again");
        assertThat(profile.series().get(0).values()).isEqualTo(Values.of(1, 2, 3, 4));
    }

    @Test
    void readsDaysNumberedStraightThroughAClockChange() throws IOException {
        Profile autumn = read("Date,Hour,x~" + joined(1, 25, "2023-10-29,", ",5~") + ",5");
        assertThat(autumn.hours()).isEqualTo(25);
        Profile spring = read("Date,Hour,x~" + joined(1, 23, "2023-03-26,", ",5~") + ",5~2023-03-27,1,5");
        assertThat(spring.hours()).isEqualTo(24);
        assertThat(spring.notices())
                .anyMatch(notice -> notice.contains("clocks go forward"))
                .noneMatch(notice -> notice.contains("Gaps"));
    }

    @Test
    void reportsGapsAndFillsOrRefusesThemOnRequest() throws IOException {
        String text = "t,a,b~2023-01-31 01:00,10,1~2023-01-31 04:00,40,n/a~2023-01-31 05:00,50,5";
        assertThat(read(text).hours()).isEqualTo(3);
        assertThat(String.join(" ", read(text).notices()))
                .contains("2 hours missing, first after 2023-01-31 01:00", "'b' has no value in 1 hour");
        assertThat(read(text, ReadOptions.DateOrder.AUTO, ReadOptions.Gaps.FILL).series())
                .extracting(Profile.Series::values)
                .containsExactly(Values.of(10, 20, 30, 40, 50), Values.of(1, 2, 3, 4, 5));
        assertThatThrownBy(() -> read(text, ReadOptions.DateOrder.AUTO, ReadOptions.Gaps.REFUSE))
                .hasMessageContaining("line 3");
    }

    @Test
    void neverGuessesTheOrderOfADateInSilence() throws IOException {
        Profile following = read("t,x~01/02/2023 23:00,1~02/02/2023 00:00,2");
        assertThat(following.times().get(0)).isEqualTo("2023-02-01 23:00");
        assertThat(following.notices().get(0)).contains("ambiguous", "day first");
        String scattered = "t,x~01/02/2023 23:00,1~05/07/2023 00:00,2";
        assertThatThrownBy(() -> read(scattered)).hasMessageContainingAll("line 2", "--dates");
        assertThat(read(scattered, ReadOptions.DateOrder.DAY_FIRST, ReadOptions.Gaps.SKIP)
                        .times()
                        .get(1))
                .isEqualTo("2023-07-05 00:00");
        assertThat(read(scattered, ReadOptions.DateOrder.MONTH_FIRST, ReadOptions.Gaps.SKIP)
                        .times()
                        .get(1))
                .isEqualTo("2023-05-07 00:00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t,x~2023-01-31 01:00,1~2023-01-31 02:00,1o~2023-01-31 03:00,1 | line 3 | '1o'",
                "t,x~2023-01-31 01:00,1~2023-01-31 0x:00,1~2023-01-31 03:00,1 | line 3 | not a date or time",
                "t,x~2023-02-28 01:00,1~2023-02-30 02:00,1 | line 3 | is not a date",
                "t,x~2023-01-31 01:00,1~2023-01-31 01:00,2 | line 3 | on line 2",
                "Date,Hour,x~2023-01-31,24,1~2023-01-31,25,1 | line 3 | only 24",
                "Date,x~2023-01-30,1~2023-01-31,1 | line 1 | no times of day",
                "Date,x~12.5,1~12.54,1 | line 1 | plain numbers",
                "t,x~2023-01-31 01:00,high | line 1 | no column holds numbers",
                "<html><table> | line 1 | web page",
                "t,x | line 1 | no data"
            })
    void refusesWhatItCouldMisread(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("profile.csv", place, cause);
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(4);
        String alphabet = "0123456789-/:.,;~ \"TZapm+";
        for (String form : forms().toList()) {
            for (int trial = 0; trial < Integer.getInteger("clearline.seeds", 60); trial++) {
                StringBuilder text = new StringBuilder(form);
                for (int edit = random.nextInt(3); edit >= 0; edit--) {
                    int at = random.nextInt(text.length());
                    text.replace(
                            at,
                            at + random.nextInt(4),
                            random.nextBoolean() ? "" : "" + alphabet.charAt(random.nextInt(alphabet.length())));
                }
                try {
                    Profile profile =
                            read(text.toString(), ReadOptions.DateOrder.AUTO, ReadOptions.Gaps.values()[trial % 3]);
                    assertThat(profile.times()).as("%s", text).isNotEmpty().doesNotHaveDuplicates();
                    assertThat(profile.series())
                            .as("%s", text)
                            .isNotEmpty()
                            .allMatch(it -> it.values().size() == profile.hours());
                } catch (InputException e) {
                    assertThat(e).as("%s", text).hasMessageContaining("profile.csv, line ");
                } catch (RuntimeException e) {
                    throw new AssertionError(text.toString(), e);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DAY_AHEAD_regional_Load.csv, 8784, 3, 1, 2850",
        "DAY_AHEAD_wind.csv, 8784, 4, 309_WIND_1, 148.3",
        "hrl_load_metered.csv, 8760, 1, RTO, 160154.429",
        "PUB_Demand_2023.csv, 8760, 2, Ontario Demand, 23713",
        "Native_Load_2019.xlsx, 8760, 9, ERCOT, 74665.579486",
        "20191103pal.csv, 25, 11, ,"
    })
    void readsOperatorsFiles(String file, int hours, int series, String name, Double peak) {
        Profile profile = Profiles.read(
                SharedData.file("profiles/" + file), ReadOptions.DEFAULT.withGaps(ReadOptions.Gaps.REFUSE));
        assertThat(profile.hours()).isEqualTo(hours);
        assertThat(profile.series())
                .hasSize(series)
                .anyMatch(it -> name == null || (it.name().equals(name) && Math.abs(it.peak() - peak) < 1e-6));
    }

    private static String joined(int from, int to, String prefix, String separator) {
        return IntStream.rangeClosed(from, to).mapToObj(n -> prefix + n).collect(Collectors.joining(separator));
    }

    private Profile read(String text) throws IOException {
        return read(text, ReadOptions.DateOrder.AUTO, ReadOptions.Gaps.SKIP);
    }

    private Profile read(String text, ReadOptions.DateOrder dates, ReadOptions.Gaps gaps) throws IOException {
        return Profiles.read(
                Files.writeString(folder.resolve("profile.csv"), text.replace('~', '\n')),
                ReadOptions.DEFAULT.withDates(dates).withGaps(gaps));
    }
}
