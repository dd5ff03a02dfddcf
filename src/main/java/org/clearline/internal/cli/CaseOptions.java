package org.clearline.internal.cli;

import picocli.CommandLine.Parameters;

/** {@code CASE} and the options that make a market of it. */
final class CaseOptions extends MarketOptions {
    @Parameters(index = "0", paramLabel = "CASE", description = "A case file, or ieee118 for the bundled case.")
    String source;

    @Override
    String source() {
        return source;
    }
}
