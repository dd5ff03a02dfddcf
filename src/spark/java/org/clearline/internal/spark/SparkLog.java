package org.clearline.internal.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.core.config.builder.impl.BuiltConfiguration;
import org.apache.spark.util.Utils$;
import org.clearline.internal.support.AppFolders;

/** Keeps what Spark logs off the terminal. */
final class SparkLog {
    private static final long LARGEST_BYTES = 1 << 20;

    private SparkLog() {}

    /** Sends Spark's warnings to a file beside Clearline's own log and returns it, unless the user has set Log4j up. */
    static Optional<Path> divert() {
        if (isConfigured()) {
            return Optional.empty();
        }
        // Spark sets Log4j up when it first logs, which under spark-submit would undo what follows.
        Utils$.MODULE$.initializeLogIfNecessary(false, true);
        Optional<Path> file = file();
        ConfigurationBuilder<BuiltConfiguration> log = ConfigurationBuilderFactory.newConfigurationBuilder();
        log.setStatusLevel(Level.OFF).setShutdownHook("disable");
        log.add(file.map(path -> log.newAppender("log", "File")
                        .addAttribute("fileName", path.toString())
                        .add(log.newLayout("PatternLayout").addAttribute("pattern", "%d %p %c{1}: %m%n%ex")))
                .orElseGet(() -> log.newAppender("log", "Null")));
        log.add(log.newRootLogger(Level.WARN).add(log.newAppenderRef("log")));
        Configurator.reconfigure(log.build());
        return file;
    }

    private static boolean isConfigured() {
        return Stream.of("log4j2.configurationFile", "log4j.configurationFile")
                        .anyMatch(name -> System.getProperty(name) != null)
                || Stream.of("log4j2.properties", "log4j2.xml")
                        .anyMatch(name -> ClassLoader.getSystemResource(name) != null);
    }

    private static Optional<Path> file() {
        try {
            Path file = Files.createDirectories(AppFolders.current().logs()).resolve("spark.log");
            if (Files.exists(file) && Files.size(file) > LARGEST_BYTES) {
                Files.delete(file);
            }
            return Optional.of(file).filter(it -> Files.isWritable(Files.exists(it) ? it : it.resolveSibling("")));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
