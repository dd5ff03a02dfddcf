package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.clearline.internal.testing.Jvm;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocaleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding, cp850, Cp1252, false, IBM850",
        "no.encoding, -, Cp1252, false, UTF-8",
        "stdout.encoding, cp850, Cp1252, false, IBM850",
        "stdout.encoding, Cp1252, Cp1252, false, UTF-8",
        "stdout.encoding, ms932, MS932, true, windows-31j",
        "stdout.encoding, ms932, MS932, false, UTF-8",
        "stdout.encoding, no such, Cp1252, true, UTF-8"
    })
    void aTerminalGetsItsEncodingAndAFileGetsUtf8(
            String property, String value, String system, boolean terminal, Charset expected) {
        Properties java = new Properties();
        java.setProperty(property, value);
        java.setProperty("native.encoding", system);
        assertThat(ConsoleEncoding.of("stdout", java, () -> terminal)).isEqualTo(expected);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aHomeThatTheLocaleCannotSpellGetsOneMessage() throws Exception {
        assertThat(inTheCLocale("compare", Samples.path("cases/triangle.m").toString(), "--out", folder.toString()))
                .filteredOn(line -> !line.contains("%") && !line.startsWith("Note: "))
                .singleElement()
                .asString()
                .contains("LC_ALL=C.UTF-8");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void orToolsNeedsNoCacheFolder() throws Exception {
        inTheCLocale(
                "solve", Samples.path("cases/equal-offers.m").toString(), "--method=opf", "--out", folder.toString());
        assertThat(folder.resolve("buses.csv")).exists();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void resultsNeverGoToAMisspeltFolder() throws Exception {
        assertThat(inTheCLocale("solve", "ieee118", "--out", "results"))
                .singleElement()
                .asString()
                .contains("LC_ALL=C.UTF-8");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    /** Runs in a home folder with an accent. The shell spells the accent, since this JVM's own locale may not. */
    private List<String> inTheCLocale(String... args) throws Exception {
        String enter = "export LC_ALL=C HOME=$0/$(printf 'Ren\\303\\251e'); mkdir $HOME && cd $HOME && exec \"$@\"";
        List<String> command = new ArrayList<>(List.of("sh", "-c", enter, folder.toString()));
        command.addAll(Jvm.running(Main.class, args).command());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().clear();
        Process process = builder.start();
        List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
        process.waitFor();
        return lines;
    }
}
