package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final String TRIANGLE = "src/test/resources/cases/triangle.m";

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    private int compare(String out, String... options) {
        String[] args = Stream.concat(
                        Stream.of(
                                "compare",
                                TRIANGLE,
                                "--out",
                                folder.resolve(out).toString()),
                        Stream.of(options))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), args);
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    @Test
    void writesThePromisedFilesTheSameForAnyThreadCount() throws IOException {
        assertThat(compare("one", "--samples", "50", "--threads", "1")).isZero();
        assertThat(compare("two", "--samples", "50", "--threads", "3")).isZero();

        assertThat(err.toString()).contains("Training on 20 of the 50 samples");
        assertThat(lines("one/misidentification.csv"))
                .containsExactly(
                        "configuration,sigma,train_size,split,count,ratio",
                        "1,0.05,20,train,0,0",
                        "1,0.05,20,test,0,0");
        assertThat(lines("one/accuracy.csv").get(0))
                .startsWith("configuration,method,sigma,train_size,exact_share,worst_lmp_error,worst_dispatch_error");
        assertThat(lines("one/accuracy.csv")).contains("1,certified,0.05,20,1,0,0,30,0");
        assertThat(lines("one/coherence.csv").get(0))
                .startsWith("method,sigma,revenue_adequacy,strong_duality,cost_recovery");
        for (String png : List.of("lmp-mismatch-cdf.png", "dispatch-mismatch-cdf.png", "network.png")) {
            assertThat(ImageIO.read(folder.resolve("one/" + png).toFile()).getWidth())
                    .isGreaterThan(1000);
        }
        for (String file : List.of("accuracy.csv", "coherence.csv", "scenarios.csv", "loss.csv", "network.png")) {
            assertThat(folder.resolve("two/" + file)).hasSameBinaryContentAs(folder.resolve("one/" + file));
        }
    }

    /** Without the side 2-10, the rated side carries all the load. Two scenarios cannot teach when that binds. */
    @Test
    void namesAWrongLimitWithItsOutage() throws IOException {
        assertThat(compare(
                        "out",
                        "--samples",
                        "100",
                        "--train",
                        "2",
                        "--contingencies",
                        "n-1",
                        "--emergency-factor",
                        "2",
                        "--overload-price",
                        "500"))
                .isZero();
        assertThat(lines("out/accuracy.csv")).contains("1,certified,0.05,2,1,0,0,60,0");
        assertThat(lines("out/scenarios.csv"))
                .anyMatch(line -> line.matches(".*,3,.*,branch 3 \\(1-10\\) for the loss of branch 2 \\(2-10\\),?"));
    }

    @Test
    void refusesATrainingSizeThatLeavesNoTestSet() {
        assertThat(compare("out", "--samples", "50", "--train", "50")).isEqualTo(2);
        assertThat(err.toString()).contains("leaves none to test on");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
