package org.clearline.internal.io.cases;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.clearline.internal.io.matlab.Script;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.support.InputException;

/** Opens a case in any supported format. Every failure is an {@link InputException} that names the place and cause. */
public final class Cases {
    /** The name that stands for the bundled case. */
    public static final String BUNDLED = "ieee118";

    private Cases() {}

    /** Opens a path, or for {@link #BUNDLED} the IEEE 118-bus market in its opening configuration. */
    public static OpenedCase open(String pathOrName) {
        if (pathOrName.equalsIgnoreCase(BUNDLED)) {
            return bundled();
        }
        try {
            return open(Path.of(pathOrName));
        } catch (InvalidPathException e) {
            throw new InputException(InputFile.quote(pathOrName) + " is not a file name: " + e.getReason() + ".", e);
        }
    }

    public static OpenedCase open(Path path) {
        String name = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return read(TextFile.read(path), name);
    }

    private static OpenedCase read(TextFile file, String name) {
        GridBuilder grid = new GridBuilder(file.name(), name);
        file.notices().forEach(grid::notice);
        return MatpowerCase.read(Script.evaluate(file), grid);
    }

    private static OpenedCase bundled() {
        OpenedCase market = resource("ieee118-market.m");
        List<String> notices = new ArrayList<>(market.notices());
        notices.add(0, "The offers and ratings of the bundled IEEE 118-bus case are synthetic.");
        return new OpenedCase(market.grid(), resource("ieee118-committed.m").configuration(), notices);
    }

    private static OpenedCase resource(String file) {
        try (InputStream in = Objects.requireNonNull(Cases.class.getResourceAsStream("/org/clearline/cases/" + file))) {
            return read(TextFile.decode(file, in.readAllBytes()), BUNDLED);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
