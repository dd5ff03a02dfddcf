package org.clearline.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;
import picocli.CommandLine.Option;

/** {@code --out}. */
final class OutOption {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Folder for the results; made if need be.")
    Path out;

    /** Makes the folder and tries it, so that a long run does not fail at its end. */
    Path folder() {
        if (out.toString().isEmpty()) {
            throw new InputException("--out is empty. Name a folder, or '.' for the current one.");
        }
        try {
            new AtomicFile(out.resolve("trial")).close();
        } catch (IOException e) {
            throw AtomicFile.failure(out, e);
        }
        return out;
    }
}
