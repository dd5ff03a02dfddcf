package org.clearline.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clearline.internal.testing.ProfileFiles.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.profiles.Profiles;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.ProfileFiles;
import org.clearline.internal.testing.TestProfiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up figures under the column names that operators publish, from the file to the load on the bundled case. */
class OperatorsTest {
    private static final Grid GRID = Cases.open(Cases.BUNDLED).grid();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Time (CET/CEST),Day-ahead Total Load Forecast [MW] - BZN|DK1,Actual Total Load [MW] - BZN|DK1~14.06.2023 00:00 - 14.06.2023 01:00,N/A,3000~14.06.2023 01:00 - 14.06.2023 02:00,7,- # 3000",
                "MTU (UTC),Area,Actual Total Load (MW),Day-ahead Total Load Forecast (MW)~14/06/2023 00:00:00 - 14/06/2023 00:15:00,BZN|FR,3000.00,7.00 # 3000",
                "SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND,TSD,ENGLAND_WALES_DEMAND,EMBEDDED_WIND_GENERATION,EMBEDDED_WIND_CAPACITY,EMBEDDED_SOLAR_GENERATION,PUMP_STORAGE_PUMPING~14-JUN-2023,1,3000,3500,2700,90,600,20,5 # 3000",
                "Périmètre\tNature\tDate\tHeures\tConsommation\tPrévision J-1\tPrévision J\tEolien\tSolaire\tStockage batterie~France\tDéfinitives\t2023-06-14\t00:00\t2900\t7\t7\t90\t0\tND\t~France\tDéfinitives\t2023-06-14\t00:15\t\t7\t7\t\t\t\t~France\tDéfinitives\t2023-06-14\t00:30\t3100\t7\t7\t90\t0\tND\t~Sans garantie, aucune. # 3000",
                "PublishTime,StartTime,SettlementDate,SettlementPeriod,InitialDemandOutturn,InitialTransmissionSystemDemandOutturn~2023-06-14T01:30:00Z,2023-06-14T01:00:00Z,2023-06-14,5,3000,3500 # 3000",
                "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE~V,2023/06/14 00:30:00,3000,70,TRADE # 3000",
                "C,REPORT,X,PUBLIC,2023/06/14,04:40:01,77~I,DEMAND,ACTUAL,3,REGIONID,INTERVAL_DATETIME,OPERATIONAL_DEMAND,WDR_ESTIMATE,LASTCHANGED~D,DEMAND,ACTUAL,3,V,2023/06/14 00:30:00,2900,0,2023/06/14 00:30:02~D,DEMAND,ACTUAL,3,V,2023/06/14 01:00:00,3100,0,2023/06/14 01:00:02~D,DEMAND,ACTUAL,3,V,2023/06/14 01:30:00,7,0,2023/06/14 01:30:02~C,END OF REPORT,6 # 3000",
                "Time,Day ahead forecast,Hour ahead forecast,Current demand,Demand response~00:00,7,7,3000,1 # 3000",
                "UTC Time at End of Hour,Demand Forecast (MW),Demand (MW),Net Generation (MW),Total Interchange (MW)~06/14/2023 1:00:00 AM,7,3000,9,1 # 3000",
                "Time,Area 1 forecast,Area 1 actual,Area 1 price~2023-06-14 00:00,7,3000,40 # 3000",
                "Time,Load forecast,Temperature~2023-06-14 00:00,3000,21 # 3000",
                "Time,Load,Wind forecast,Wind actual~2023-06-14 00:00,3100,7,100 # 3000",
                "UTC Time at End of Hour,Demand (MW),Total Interchange (MW),Demand (MW) (Adjusted)~06/14/2023 1:00:00 AM,3000,-40,3001 # 3000",
                "Time,Site load,Total generation~2023-06-14 00:00,3000,3500 # 3000",
                "Time,Load,Wind speed,Solar radiation~2023-06-14 00:00,3000,7,600 # 3000",
                "Time,Load,Wind curtailment,Solar share~2023-06-14 00:00,3000,70,20 # 3000",
                "Time,Net load,Wind,Solar~2023-06-14 00:00,3000,100,50 # 3000",
                "Time,Load,Net load,Wind,Solar~2023-06-14 00:00,3150,3000,100,50 # 3000",
                "hour,x~1,0.5~2,2 # 2121"
            })
    void findsTheActualLoadWithNoMapping(String text, double firstMw) throws IOException {
        assertThat(netLoad(ProfileFiles.read(folder, text, ReadOptions.DEFAULT)).get(0))
                .isCloseTo(firstMw, within(1e-6));
    }

    @Test
    void prefersTheActualLoadOfTheSamples() {
        assertThat(netLoad(read("forecast-and-actual.csv")).toArray())
                .containsExactly(new double[] {3050, 3060, 3070}, within(1e-6));
        assertThat(netLoad(read("midnight-closes-day.csv")).toArray())
                .startsWith(new double[] {1001, 1002, 1003}, within(1e-6));
        assertThat(netLoad(read("regions.xls")).toArray())
                .containsExactly(Values.generate(24, h -> 3500.25 + 3 * h).toArray(), within(1e-6));
    }

    @Test
    void saysWhereTheSystemHasNoLoad() throws IOException {
        Profile profile = ProfileFiles.read(folder, "hour,ND~1,3000~2,0~3,0", ReadOptions.DEFAULT);
        assertThat(demand(mapping(profile)).notices()).anyMatch(it -> it.contains("is 0 in 2 hours, first at hour 2"));
    }

    @Test
    void neverAdvisesAddingAForecastToWhatHappened() throws IOException {
        Profile profile = ProfileFiles.read(folder, "hour,N forecast,N actual,S actual~1,5,6,7", ReadOptions.DEFAULT);
        assertThat(NameMatcher.advice(NameMatcher.match(GRID, profile, Assignment.Role.LOAD)))
                .contains("'N actual=system'")
                .doesNotContain("*=");
    }

    @Test
    void joinsFilesByTheInstant() {
        HourlyDemand demand = demand(mapping(read("load-utc.csv"), read("solar-minus5.csv")));
        Values net = demand.netLoadMw();
        Profile.Series solar = read("solar-minus5.csv").series().get(0);
        int hour = IntStream.range(0, demand.hours())
                .filter(h -> demand.time(h).equals("2023-07-01 17:00"))
                .findFirst()
                .orElseThrow();
        assertThat(solar.values().get(12)).isGreaterThan(solar.values().get(17));
        assertThat(net.get(hour)).isCloseTo(4000 - solar.values().get(12), within(1e-6));
        assertThat(demand.notices()).anyMatch(it -> it.contains("2023-07-01 00:00 is 2023-07-01 05:00"));
    }

    @Test
    void aFaultRefusesOnlyTheSeriesThatIsUsed() throws IOException {
        String rows = "~1,3000,4~2,3000,4o~3,3000,";
        ReadOptions strict = ReadOptions.DEFAULT.withGaps(ReadOptions.Gaps.REFUSE);
        assertThat(netLoad(ProfileFiles.read(folder, "hour,Load,x" + rows, strict))
                        .size())
                .isEqualTo(3);
        assertThatThrownBy(() -> netLoad(ProfileFiles.read(folder, "hour,x,Load" + rows, strict)))
                .hasMessageContainingAll("line 3", "'4o'");
    }

    @ParameterizedTest
    @CsvSource({"75000, true", "75, true", "5000, false"})
    void saysWhenTheLoadDoesNotFitTheCase(double mw, boolean misfit) {
        assertThat(Misfit.of(GRID, TestProfiles.mapping(TestProfiles.load(mw))).map(Misfit::fittingPeakMw))
                .isEqualTo(misfit ? Optional.of(4242.0) : Optional.empty());
    }

    private static Profile read(String file) {
        return Profiles.read(sample(file), ReadOptions.DEFAULT);
    }

    private static Mapping mapping(Profile load, Profile... solar) {
        List<Assignment> all = new ArrayList<>(NameMatcher.match(GRID, load, Assignment.Role.LOAD));
        Stream.of(solar).forEach(it -> all.addAll(NameMatcher.match(GRID, it, Assignment.Role.SOLAR)));
        return new Mapping(all, OptionalDouble.empty(), false);
    }

    private static HourlyDemand demand(Mapping mapping) {
        return new HourlyDemand(GRID, Configuration.of(GRID), mapping);
    }

    private static Values netLoad(Profile load) {
        return demand(mapping(load)).netLoadMw();
    }
}
