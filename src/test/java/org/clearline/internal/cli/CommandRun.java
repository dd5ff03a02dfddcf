package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.cluster.Cluster;

/** What a user sees of one command. */
public record CommandRun(int exitCode, String out, String err) {
    public static CommandRun of(Object... args) {
        return on(Optional.empty(), args);
    }

    public static CommandRun on(Optional<Cluster> cluster, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(
                cluster,
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new CommandRun(exitCode, out.toString(), err.toString());
    }

    /** The lines of standard error that are not notices. */
    public List<String> messages() {
        return err.lines().filter(line -> !line.startsWith("Note: ")).toList();
    }
}
