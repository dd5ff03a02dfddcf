package org.clearline.release;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.clearline.internal.cli.Main;

/** One command, as a script sees it. */
record Invocation(int exitCode, String out, String err) {
    static Invocation of(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        return new Invocation(
                Main.run(new PrintWriter(out), new PrintWriter(err), args), out.toString(), err.toString());
    }
}
