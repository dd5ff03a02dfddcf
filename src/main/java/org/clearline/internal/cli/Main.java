package org.clearline.internal.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.clearline.internal.support.InputException;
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
            GuiCommand.class,
            InspectCommand.class,
            SolveCommand.class,
            ClearCommand.class,
            MergeCommand.class,
            CompareCommand.class,
            CommitCommand.class,
            StudyCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        PrintWriter err = writer(System.err, "stderr");
        String[] command = withDefaultCommand(args);
        AtomicBoolean working = new AtomicBoolean(!command[0].equals(GuiCommand.NAME));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (working.get()) {
                err.println("clearline: stopped before the end. Earlier results are unchanged.");
            }
        }));
        int exitCode = run(writer(System.out, "stdout"), err, command);
        working.set(false);
        System.exit(exitCode);
    }

    /** No arguments mean the window. So does a file's name alone, which is how a desktop opens a study. */
    private static String[] withDefaultCommand(String... args) {
        if (args.length == 0) {
            return new String[] {GuiCommand.NAME};
        }
        boolean file = args.length == 1 && args[0].contains(".") && !args[0].startsWith("-");
        return file ? new String[] {GuiCommand.NAME, args[0]} : args;
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main()).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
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
            int exitCode = commandLine()
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((e, unused) -> Faults.usage(e, err))
                    .setExecutionExceptionHandler((e, command, parsed) -> Faults.report(e, err))
                    .execute(args);
            return out.checkError()
                    ? Faults.report(new InputException("standard output cannot be written."), err)
                    : exitCode;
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
