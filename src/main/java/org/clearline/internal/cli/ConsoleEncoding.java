package org.clearline.internal.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** A terminal gets its own encoding. Files and pipes get UTF-8. */
final class ConsoleEncoding {
    private ConsoleEncoding() {}

    static Charset ofOutput() {
        return of("stdout", System.getProperties(), () -> isTerminal(1));
    }

    static Charset ofErrors() {
        return of("stderr", System.getProperties(), () -> isTerminal(2));
    }

    /**
     * Java 17 names a stream's encoding only for a terminal. From 19 it always names one, under another property: the
     * terminal's, or else the system's.
     */
    static Charset of(String stream, Properties java, BooleanSupplier terminal) {
        String ofTerminal = java.getProperty("sun." + stream + ".encoding");
        if (ofTerminal != null) {
            return named(ofTerminal);
        }
        Charset own = named(java.getProperty(stream + ".encoding", "UTF-8"));
        boolean taken = own.equals(StandardCharsets.UTF_8)
                || !own.equals(named(java.getProperty("native.encoding", "UTF-8")))
                || terminal.getAsBoolean();
        return taken ? own : StandardCharsets.UTF_8;
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            return StandardCharsets.UTF_8;
        }
    }

    /** Linux tells of each stream. Elsewhere Java tells only whether input and output are both on a terminal. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.matches("/dev/(pts/|tty|console).*");
        } catch (IOException e) {
            return hasTerminal();
        }
    }

    /** Java 22 to 24 have a console even where there is no terminal, and a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
