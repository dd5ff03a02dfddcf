package org.clearline.internal.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.cli.Main;

/** The start of the jar for Spark, under the launcher or {@code spark-submit}. */
public final class SparkMain {
    private static final int BAD_USAGE = 2;

    private SparkMain() {}

    public static void main(String[] args) {
        if (args.length == 0 || !List.of("clear", "--version", "-V").contains(args[0])) {
            System.err.println("clearline: this jar runs only the command clear. See 'clear --help'.");
            System.exit(BAD_USAGE);
        }
        Main.runAndExit(Optional.of(new SparkCluster()), withSubmittedMaster(args));
    }

    /** {@code spark-submit} leaves its master in a property, which stands in for {@code --spark}. */
    private static String[] withSubmittedMaster(String... args) {
        List<String> words = new ArrayList<>(List.of(args));
        String master = System.getProperty("spark.master");
        if (master != null && args[0].equals("clear") && words.stream().noneMatch(it -> it.matches("--spark(=.*)?"))) {
            words.add(1, "--spark=" + master);
        }
        return words.toArray(String[]::new);
    }
}
