package org.clearline.internal.io.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.clearline.internal.io.results.ResultFolder;

/** A report's content. Every string is plain text, and may come from a user's file. */
public record Report(String title, String subtitle, List<Section> sections) {
    /** Some parts under a heading. */
    public record Section(String title, List<Part> parts) {}

    /** A paragraph, picture or table. */
    public sealed interface Part {}

    /** A paragraph; a warning is set off from the rest. */
    public record Text(String text, boolean warning) implements Part {}

    /** A PNG in Base64, to be shown at this width in CSS pixels. */
    public record Picture(String description, String png, int width) implements Part {}

    /** Rows of as many cells as there are headings. */
    public record Table(String title, List<String> headings, List<List<Cell>> rows) implements Part {}

    /** A cell as a reader sees it, and its number in full; NaN where it is words or empty. */
    public record Cell(String text, double number) {
        public static Cell of(String words) {
            return new Cell(words, Double.NaN);
        }
    }

    /** Writes the page and the workbook, both or neither, and returns where they are. */
    public List<Path> write(Path folder, String stem) {
        try (ResultFolder files = new ResultFolder(folder)) {
            files.add(stem + ".xlsx", out -> ReportWorkbook.write(this, out));
            files.add(
                    stem + ".html",
                    out -> out.write(ReportPage.of(this, stem + ".xlsx").getBytes(StandardCharsets.UTF_8)));
            files.commit();
        }
        return List.of(folder.resolve(stem + ".html"), folder.resolve(stem + ".xlsx"));
    }
}
