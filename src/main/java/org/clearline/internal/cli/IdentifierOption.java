package org.clearline.internal.cli;

import org.clearline.internal.job.IdentifierChoice;
import picocli.CommandLine.Option;

/** {@code --identifier}. */
final class IdentifierOption {
    @Option(
            names = "--identifier",
            paramLabel = "NAME",
            description =
                    "The certified method's first guess: auto (the default), nominal or network. It changes only the speed.")
    IdentifierChoice choice = IdentifierChoice.AUTO;
}
