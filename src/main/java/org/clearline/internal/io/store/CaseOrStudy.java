package org.clearline.internal.io.store;

import java.nio.file.Path;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.text.InputFile;

/** Opens what a command or program names as its case. A saved study stands for its current market. */
public final class CaseOrStudy {
    private CaseOrStudy() {}

    /** Opens a path, or the bundled case's name. */
    public static OpenedCase open(String pathOrName) {
        return pathOrName.equalsIgnoreCase(Cases.BUNDLED) ? Cases.open(pathOrName) : open(InputFile.path(pathOrName));
    }

    public static OpenedCase open(Path path) {
        if (!StudyFile.isStudy(path)) {
            return Cases.open(path);
        }
        SavedStudy study = StudyFile.open(path);
        SavedStudy.State now = study.current();
        return new OpenedCase(
                now.grid(),
                now.scaled(),
                study.opened().notices(),
                now.rules(),
                study.opened().defined(),
                study.opened().hubs());
    }
}
