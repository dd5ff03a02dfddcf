package org.clearline.internal.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A choice in a file dialog's list of types.
 *
 * @param extensions without the dot; the first is added to a name typed without one
 */
public record FileType(String description, List<String> extensions) {
    public static final FileType CSV = of("CSV table", "csv");
    public static final FileType TEXT_TABLE = of("Table", "csv", "tsv", "txt");
    public static final FileType TABLE_OR_WORKBOOK = of("Table", "csv", "xlsx", "xls", "tsv", "txt");

    public static FileType of(String description, String... extensions) {
        return new FileType(description, List.of(extensions));
    }

    public boolean matches(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> name.endsWith("." + extension));
    }
}
