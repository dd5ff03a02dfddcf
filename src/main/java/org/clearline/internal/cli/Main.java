package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.clearline.internal.cluster.Cluster;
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
            ScreenCommand.class,
            ClearCommand.class,
            MergeCommand.class,
            EstimateCommand.class,
            CompareCommand.class,
            CommitCommand.class,
            ScheduleCommand.class,
            StudyCommand.class,
            ReportCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    private final Optional<Cluster> cluster;

    private Main(Optional<Cluster> cluster) {
        this.cluster = cluster;
    }

    public static void main(String[] args) {
        runAndExit(Optional.empty(), args);
    }

    /** What {@code --spark} runs on. Only the jar for Spark has one. */
    Optional<Cluster> cluster() {
        return cluster;
    }

    /** Runs one command on the console, and ends the process with its exit code. */
    public static void runAndExit(Optional<Cluster> cluster, String... args) {
        PrintWriter err = new PrintWriter(System.err, true, ConsoleEncoding.ofErrors());
        String[] command = withDefaultCommand(args);
        AtomicBoolean working = new AtomicBoolean(!command[0].equals(GuiCommand.NAME));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (working.get()) {
                err.println("clearline: stopped before the end. Earlier results are unchanged.");
            }
        }));
        int exitCode = run(cluster, new PrintWriter(System.out, true, ConsoleEncoding.ofOutput()), err, command);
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

    static CommandLine commandLine(Optional<Cluster> cluster) {
        return new CommandLine(new Main(cluster))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, Main::path);
    }

    /** Where the locale cannot spell the current folder, Java would put a relative path in a new one with a like name. */
    private static Path path(String text) {
        try {
            Path path = Path.of(text);
            if (!path.isAbsolute() && !Files.isDirectory(Path.of(System.getProperty("user.dir")))) {
                throw new CommandLine.TypeConversionException("the current folder cannot be reached. Give a full path");
            }
            return path;
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(Faults.unusable(e));
        }
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        return run(Optional.empty(), out, err, args);
    }

    /** The same, with something for {@code --spark} to run on. */
    public static int run(Optional<Cluster> cluster, PrintWriter out, PrintWriter err, String... args) {
        try {
            int exitCode = commandLine(cluster)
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
