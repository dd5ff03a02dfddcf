package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommitCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void writesEachHourAndTheConfigurations() throws IOException {
        assertThat(commit("load\n2\n2\n1\n", "--peak", "4242", "--top", "1")).isZero();
        List<String> hours = Files.readAllLines(folder.resolve("hours.csv"));
        assertThat(hours).hasSize(4).first().asString().startsWith("hour,load_mw,cost,units_on,");
        assertThat(Double.parseDouble(hours.get(1).split(",")[2])).isCloseTo(83_358, within(1.0));
        assertThat(Files.readAllLines(folder.resolve("configurations.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("1,2," + hours.get(1).split(",")[3] + ",");
        assertThat(err.toString()).contains("load=load,system,per-unit");
    }

    @Test
    void smallNumbersThatAreMappedToABusStayInMw() throws IOException {
        String profile = "hour,Site\n1,1.5\n";
        assertThat(commit(profile, "--map", "Site=bus:59")).isZero();
        // The case has 4242 MW, and 277 of them at that bus.
        assertThat(folder.resolve("hours.csv")).content().contains("\n1,3966.5,");
        assertThat(commit(profile, "--map", "Site=per-unit", "--map", "Site=bus:59"))
                .isZero();
        assertThat(folder.resolve("hours.csv")).content().contains("\n1,4380.5,");
    }

    @Test
    void asksForAMappingWhereNamesDoNotMatchAndThenAppliesIt() throws IOException {
        String profile = "hour,North,South,Farm\n1,2500,900,100\n";
        assertThat(commit(profile)).isEqualTo(2);
        assertThat(err.toString()).contains("--map 'North=system'");
        assertThat(commit(profile, "--map", "North=system", "--map", "Farm=wind,bus:59", "--wind-sigma", "0.3"))
                .isZero();
        assertThat(folder.resolve("mapping.csv")).content().contains("South,900,ignore", "wind,bus:59,mw,sigma:0.3");
    }

    @Test
    void inspectShowsHoursAndPeaks() throws IOException {
        assertThat(run("inspect", write("t,x\n03/04/2023 00:00,5\n03/04/2023 01:00,7.5\n"), "--dates", "day-first"))
                .isZero();
        assertThat(out.toString()).contains("\"hours\": 2", "\"notices\": []", "\"peak\": 7.5");
    }

    private int commit(String profile, String... options) throws IOException {
        return run(Stream.concat(
                        Stream.of("commit", "ieee118", "--profile", write(profile), "--out", folder.toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private String write(String profile) throws IOException {
        return Files.writeString(folder.resolve("profile.csv"), profile).toString();
    }

    private int run(String... args) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }
}
