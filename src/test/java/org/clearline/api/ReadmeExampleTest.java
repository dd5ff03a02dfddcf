package org.clearline.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and runs the manual's examples in a JVM that has neither JavaFX nor DL4J. */
class ReadmeExampleTest {
    private static final Pattern LEFT_OUT = Pattern.compile("openjfx|controlsfx|deeplearning4j|nd4j|bytedeco");

    /** 83357.72 $/h is the bundled case's cost by HiGHS and by MATPOWER, and 927462.96 that under N-1 by HiGHS. */
    @ParameterizedTest
    @CsvSource({
        "README.md, 0, 83357.72 $/h",
        "docs/java-api.md, 0, 'the same prices: true'",
        "docs/java-api.md, 1, 927462.96 $/h",
        "docs/java-api.md, 2, 'infeasible share: 0.0'"
    })
    void theExampleRuns(Path page, int place, String expected, @TempDir Path folder)
            throws IOException, InterruptedException {
        Matcher block = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL).matcher(Files.readString(page));
        for (int i = 0; i <= place; i++) {
            assertThat(block.find()).isTrue();
        }
        Path source = Files.writeString(folder.resolve("Example.java"), block.group(1));
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !LEFT_OUT.matcher(entry).find())
                .collect(Collectors.joining(File.pathSeparator));
        Path output = folder.resolve("output.txt");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=en",
                        source.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        java.environment().put("CLASSPATH", classPath);
        int exitCode = java.start().waitFor();
        assertThat(output).content().contains(expected);
        assertThat(exitCode).isZero();
    }
}
