package org.clearline.internal.ui.keep;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;

/**
 * What open work is called, and the file that it was last saved in. A recovery copy has this beside it.
 *
 * @param name that of the file, or else of the case
 */
record Origin(String name, Optional<Path> file) {
    private static final String VERSION = "1";

    static Origin of(Optional<Path> file, Grid grid) {
        return new Origin(file.map(path -> String.valueOf(path.getFileName())).orElse(grid.name()), file);
    }

    /** Empty if the note is missing, damaged or of another version: the copy is worth offering all the same. */
    static Optional<Origin> read(Path note) {
        Properties fields = new Properties();
        try {
            fields.load(new ByteArrayInputStream(InputFile.bytes(note)));
            return Optional.ofNullable(fields.getProperty("name"))
                    .filter(name -> VERSION.equals(fields.getProperty("version")))
                    .map(name -> new Origin(
                            name,
                            Optional.ofNullable(fields.getProperty("file"))
                                    .map(Path::of)
                                    .filter(StudyFile::isStudy)));
        } catch (IOException | IllegalArgumentException | InputException e) {
            return Optional.empty();
        }
    }

    void write(Path note) {
        Properties fields = new Properties();
        fields.setProperty("version", VERSION);
        fields.setProperty("name", name);
        file.ifPresent(path -> fields.setProperty("file", path.toAbsolutePath().toString()));
        AtomicFile.write(note, out -> fields.store(out, null));
    }
}
