package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class MainTest {
    static Set<String> commands() {
        return Main.commandLine(Optional.empty()).getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpAndEveryOptionIsInTheManual(String command) throws IOException {
        CommandRun help = CommandRun.of(command, "--help");
        assertThat(help.exitCode()).isZero();
        assertThat(help.out()).contains("Usage: clearline " + command);
        assertThat(help.err()).isEmpty();
        StringBuilder manual = new StringBuilder();
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page : pages.filter(it -> it.toString().endsWith(".md")).toList()) {
                manual.append(Files.readString(page));
            }
        }
        assertThat(Main.commandLine(Optional.empty()).getSubcommands().get(command).getCommandSpec().options().stream()
                        .map(CommandLine.Model.OptionSpec::longestName)
                        .filter(option -> manual.indexOf(option) < 0))
                .isEmpty();
    }

    @Test
    void anUnknownCommandGetsOneMessage() {
        CommandRun outcome = CommandRun.of("slove", "ieee118");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.messages()).singleElement().asString().contains("slove", "solve");
    }

    @Test
    void aFaultOfOursNamesTheLogThatHoldsItsTrace(@TempDir Path home) {
        StringWriter err = new StringWriter();
        String before = System.getProperty("clearline.home", "");
        System.setProperty("clearline.home", home.toString());
        try {
            assertThat(Faults.report(new IllegalStateException("broken"), new PrintWriter(err)))
                    .isEqualTo(1);
        } finally {
            System.setProperty("clearline.home", before);
        }
        Path log = home.resolve("logs/clearline.log");
        assertThat(err.toString().lines()).singleElement().asString().contains("broken", log.toString());
        assertThat(log).content().contains("at " + MainTest.class.getName());
    }

    @Test
    void runningOutOfMemorySaysHowToAllowMore() {
        StringWriter err = new StringWriter();
        assertThat(Faults.report(new ExecutionException(new OutOfMemoryError()), new PrintWriter(err)))
                .isEqualTo(1);
        assertThat(err.toString()).contains("out of memory", "-Xmx");
    }
}
