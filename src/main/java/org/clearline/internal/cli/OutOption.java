package org.clearline.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --out}. */
final class OutOption {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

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

    /** The same, but refuses a folder in which a result of one of these names would replace a file that an option names. */
    Path folder(List<String> results) {
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            for (String value : option.stringValues()) {
                if (results.stream().anyMatch(name -> isSame(value, out.resolve(name)))) {
                    throw new InputException(value + ", which " + option.longestName()
                            + " names, would be replaced by a table of the results. Give --out another folder.");
                }
            }
        }
        return folder();
    }

    /** Whether the results would go to this folder. */
    boolean is(Path folder) {
        return isSame(folder.toString(), out);
    }

    /** An option's value need not be a path at all. */
    private static boolean isSame(String value, Path output) {
        try {
            return new File(value).exists() && Files.exists(output) && Files.isSameFile(Path.of(value), output);
        } catch (IOException e) {
            throw InputFile.failure(value, e);
        }
    }
}
