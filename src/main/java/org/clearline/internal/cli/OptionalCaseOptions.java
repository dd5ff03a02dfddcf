package org.clearline.internal.cli;

import org.clearline.internal.io.cases.Cases;
import picocli.CommandLine.Parameters;

/** {@code [CASE]} and the options that make a market of it. */
final class OptionalCaseOptions extends MarketOptions {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "CASE",
            description = "A case file (default: the bundled ieee118).")
    String source = Cases.BUNDLED;

    @Override
    String source() {
        return source;
    }
}
