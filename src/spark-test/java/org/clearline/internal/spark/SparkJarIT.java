package org.clearline.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.clearline.internal.cli.CommandRun;
import org.clearline.internal.cli.ResultFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The one jar: what it holds, and how it runs as a process of its own under {@code spark-submit}. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SparkJarIT {
    private static final Path JAR = Path.of(System.getProperty("clearline.spark.jar"));
    private static final Path LIBRARIES = Path.of(System.getProperty("clearline.spark.libraries"));
    private static final String PROGRESS_OR_NOTE = " *\\d+% .*|Note: .*|Picked up .*";

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void itHoldsNoWindowNoTrainingAndNoClassThatSparkHas() throws IOException {
        Set<String> ours = classes(JAR);

        assertThat(ours)
                .contains("org/clearline/internal/spark/SparkMain.class")
                .noneMatch(name -> name.matches("(javafx|com/sun/javafx|org/deeplearning4j|org/nd4j|org/bytedeco)/.*"));
        try (Stream<Path> jars = Files.list(LIBRARIES)) {
            assertThat(jars)
                    .isNotEmpty()
                    .allSatisfy(jar -> assertThat(classes(jar)).noneMatch(ours::contains));
        }
    }

    /** Spark's jars are fetched after the jar is built. A change among the sources would make the launcher build again. */
    @Test
    void theBuildLeavesTheSourcesAlone() throws IOException {
        assertThat(Files.getLastModifiedTime(Path.of("src/spark"))).isLessThan(Files.getLastModifiedTime(JAR));
    }

    /** This JVM has the vector module, and the submitted one does not. */
    @Test
    void submittedItWritesTheSameBytesAndLogsNothingOnTheTerminal() throws IOException, InterruptedException {
        assertThat(ModuleLayer.boot().findModule("jdk.incubator.vector")).isPresent();
        CommandRun.of("clear", "ieee118", "--samples", "70001", "--summary-only", "--out", folder.resolve("plain"));

        Process submit = submit("clear", "ieee118", "--samples", "70001", "--out", "spark");

        assertThat(submit.inputReader().lines().filter(line -> !line.matches(PROGRESS_OR_NOTE)))
                .filteredOn(line -> !line.contains("NativeCodeLoader"))
                .singleElement()
                .asString()
                .startsWith("70001 scenarios");
        assertThat(submit.waitFor()).isZero();
        ResultFiles.assertSame(folder.resolve("spark"), folder.resolve("plain"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be asked to end there")
    void aSignalEndsItWithOneLineAndNoResults() throws IOException, InterruptedException {
        Process submit = submit("clear", "ieee118", "--samples", "2000000000", "--out", "spark");
        BufferedReader terminal = submit.inputReader();
        assertThat(terminal.lines().anyMatch(line -> line.contains("Clearing in")))
                .isTrue();

        submit.toHandle().destroy();

        assertThat(terminal.lines().filter(line -> !line.matches(PROGRESS_OR_NOTE)))
                .containsExactly("clearline: stopped before the end. Earlier results are unchanged.");
        assertThat(submit.waitFor()).isEqualTo(143);
        assertThat(folder.resolve("spark")).isEmptyDirectory();
    }

    private Process submit(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of("src/spark/jvm.options").toAbsolutePath(),
                "-Dclearline.home=" + folder.resolve("home"),
                "-cp",
                LIBRARIES + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                JAR.toString()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        started.add(process);
        return process;
    }

    private static Set<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .collect(Collectors.toSet());
        }
    }
}
