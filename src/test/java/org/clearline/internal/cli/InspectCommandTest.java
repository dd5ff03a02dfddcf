package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.clearline.internal.testing.ProfileFiles;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void takesAProfilesTimesFromTheColumnNamed() {
        Path file = ProfileFiles.sample("issue-time-first.csv");
        assertThat(CommandRun.of("inspect", file, "--time-column", "forecast_time")
                        .out())
                .containsPattern("\"hours\" ?: 48");
        CommandRun wrong = CommandRun.of("inspect", file, "--time-column", "issue_time");
        assertThat(wrong.exitCode()).isEqualTo(2);
        assertThat(wrong.err()).contains("already has another value");
    }

    @Test
    void describesACaseAndGivesItsNotices() throws IOException {
        JsonNode json = inspect("ieee118");
        assertThat(Stream.of("buses", "branches", "units", "load_mw")
                        .map(field -> json.get(field).asDouble()))
                .containsExactly(118.0, 186.0, 54.0, 4242.0);
        assertThat(err.toString()).contains(json.get("notices").get(0).asText());
    }

    @Test
    void describesASavedStudy() throws IOException {
        assertThat(inspect(Samples.path("stored/version-1.clearline").toString())
                        .get("load_mw")
                        .asDouble())
                .isEqualTo(150.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"year.csv", "year.txt"})
    void describesAProfile(String name, @TempDir Path folder) throws IOException {
        JsonNode json = inspect(Files.writeString(folder.resolve(name), "hour,load\n1,90\n2,110.5\n3,100\n")
                .toString());
        assertThat(json.get("hours").asInt()).isEqualTo(3);
        assertThat(json.get("series")).hasToString("[{\"name\":\"load\",\"peak\":110.5}]");
    }

    @Test
    void aMalformedCaseGetsExitCodeTwoAndItsLine(@TempDir Path folder) throws IOException {
        assertThat(run(Files.writeString(folder.resolve("a.m"), "mpc.bus = [\n1 2 ?\n];")
                        .toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("a.m, line 2: ");
        assertThat(out.toString()).isEmpty();
    }

    private JsonNode inspect(String file) throws IOException {
        assertThat(run(file)).isZero();
        return new ObjectMapper().readTree(out.toString());
    }

    private int run(String file) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), "inspect", file);
    }
}
