package org.clearline.internal.io.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.io.cases.RtsFolder;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduleSettings;
import org.clearline.internal.schedule.Scheduler;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RtsScheduleTest {
    private static final String RESERVES = """
            Reserve Product,Timeframe (sec),Requirement (MW),Eligible Regions,Eligible Device SubCategories
            Spin_Up_R1,600,40,1,"(Gas CT,Coal)"
            """;

    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void writeFolder() throws IOException {
        write("bus.csv", """
                Bus ID,Bus Name,BaseKV,Bus Type,MW Load,MW Shunt G,Area
                101,North,138,Ref,30,0,1
                102,South,138,PQ,10,0,1
                """);
        write("branch.csv", "From Bus,To Bus,R,X,Cont Rating,LTE Rating,Tr Ratio\n101,102,0,0.1,99,99,0\n");
        write("gen.csv", """
                GEN UID,Bus ID,Category,Fuel,MW Inj,PMax MW,PMin MW,Fuel Price $/MMBTU,VOM,Output_pct_0,Output_pct_1,\
                HR_avg_0,HR_incr_1,Min Down Time Hr,Min Up Time Hr,Ramp Rate MW/Min,Start Time Cold Hr,Start Time Warm Hr,\
                Start Time Hot Hr,Start Heat Cold MBTU,Start Heat Warm MBTU,Start Heat Hot MBTU,Non Fuel Start Cost $
                Steam,101,Coal,Coal,0,100,20,2,1,0.2,1,10000,5000,1,1,1,3,2,0,300,200,100,5
                Farm,102,Wind,Wind,0,60,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0
                """);
        write("reserves.csv", RESERVES);
        write("timeseries_pointers.csv", """
                Simulation,Object,Parameter,Data File
                DAY_AHEAD,1,MW Load,series.csv
                DAY_AHEAD,Farm,PMax MW,SERIES.csv
                Day_Ahead,Spin_Up_R1,Requirement,series.csv
                REAL_TIME,1,MW Load,absent.csv
                """);
        write("series.csv", """
                Year,Month,Day,Period,1,Farm,Spin_Up_R1
                2020,7,5,1,50,0,5
                2020,7,5,2,50,60,0
                2020,7,5,3,50,60,0
                2020,7,5,4,50,10,5
                """);
    }

    /** The unit costs $21 a MWh up to its minimum and $11 above. It rests for two windy hours, and so starts warm. */
    @Test
    void aFolderIsScheduledByItsHeatRatesAndSeries() {
        Schedule schedule = Scheduler.run(read(), ScheduleSettings.of(24, 0, 0, 0), Progress.NONE);
        assertThat(schedule.cost()).isCloseTo((420 + 30 * 11) + (2 * 200 + 5) + (420 + 20 * 11), within(1e-6));
        assertThat(schedule.hours().get(0).commitment().loadMw().toArray()).containsExactly(37.5, 12.5);
    }

    @Test
    void aReserveThatNoUnitMayHoldIsRefused() throws IOException {
        write("reserves.csv", RESERVES.replace("Coal", "Lignite"));
        assertThatThrownBy(this::read)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("reserves.csv, line 2", "no eligible unit");
    }

    @Test
    void everyReserveProductIsHeldOrNamed() throws IOException {
        write("reserves.csv", RESERVES.replace("Spin_Up_R1", "spin up north") + "Non_Spin,600,9,1,Coal\n");

        assertThat(read().outlook().reserves(0).orElseThrow().zones())
                .containsExactly(new Reserves.Zone("spin up north", 40, List.of(0)));
        assertThat(notices).anyMatch(it -> it.endsWith("not modelled: Non_Spin."));
    }

    @Test
    void aFolderWithoutReservesSaysSo() throws IOException {
        Files.delete(folder.resolve("reserves.csv"));

        assertThat(read().outlook().reserves(0)).isEmpty();
        assertThat(notices).anyMatch(it -> it.endsWith("so no reserve is held."));
    }

    @Test
    void aPointAfterAMissingOneIsNotDropped() throws IOException {
        write(
                "gen.csv",
                units().replace("Output_pct_1,", "Output_pct_1,Output_pct_2,").replace("0.2,1,", "0.2,NA,1,"));

        assertThatThrownBy(this::read).hasMessageContainingAll("gen.csv, line 2", "Output_pct_1", "'NA'");
    }

    @Test
    void twoUnitsCannotShareANameAndSoASeries() throws IOException {
        write("gen.csv", units() + units().lines().toList().get(2));

        assertThatThrownBy(this::read).hasMessageContainingAll("gen.csv, line 4", "'Farm', which has a row already");
    }

    private String units() throws IOException {
        return Files.readString(folder.resolve("gen.csv"));
    }

    private ScheduleInput read() {
        return RtsSchedule.read(RtsFolder.at(folder).orElseThrow(), notices::add);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
