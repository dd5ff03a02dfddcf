package org.clearline.internal.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code clearline} command. Each subcommand is a {@code Callable<Integer>} that returns its exit code. */
@Command(
        name = "clearline",
        description = "Clears DC electricity markets, with a certificate for every answer.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true,
        subcommands = {
            InspectCommand.class,
            SolveCommand.class,
            CommitCommand.class,
            ClearCommand.class,
            MergeCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(writer(System.out, "stdout"), writer(System.err, "stderr"), args));
    }

    /** Writes in a terminal's own encoding, which the JVM names only for terminals, and otherwise in UTF-8. */
    private static PrintWriter writer(OutputStream stream, String name) {
        String encoding = System.getProperty("sun." + name + ".encoding", "UTF-8");
        return new PrintWriter(
                stream, true, Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8);
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((e, unused) -> Faults.usage(e, err))
                    .setExecutionExceptionHandler((e, command, parsed) -> Faults.report(e, err))
                    .execute(args);
        } catch (Error e) {
            return Faults.report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Clearline " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
