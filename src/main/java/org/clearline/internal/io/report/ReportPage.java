package org.clearline.internal.io.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A report as one HTML page, which loads nothing and runs nothing. */
final class ReportPage {
    private static final int MOST_OPEN_ROWS = 25;
    private static final int MOST_ROWS = 500;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 1000px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word; }
            h1 { margin-bottom: 0; }
            h2 { margin-top: 1.8em; border-bottom: 1px solid #d0d7de; }
            nav a { margin-right: 1em; color: #0969da; white-space: nowrap; }
            img { max-width: 100%; vertical-align: top; margin: .5em 0; }
            summary { font-weight: 600; margin: 1em 0 .3em; cursor: pointer; }
            table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
            th, td { padding: 3px 10px; text-align: left; vertical-align: top; border-bottom: 1px solid #eaeef2; }
            th { background: #f6f8fa; vertical-align: bottom; }
            .wide { overflow-x: auto; }
            .number { text-align: right; }
            td.number { white-space: nowrap; }
            td:first-child:not(.number) { min-width: 7em; }
            .quiet { color: #59636e; font-weight: normal; }
            .warning { background: #fff8c5; border-left: 4px solid #bf8700; padding: 6px 10px; }
            @media print { nav { display: none; } img, tr { break-inside: avoid; } h2, summary { break-after: avoid; } }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);
    private final String workbook;

    private ReportPage(String workbook) {
        this.workbook = workbook;
    }

    /** The page; it names the workbook for rows that it leaves out. */
    static String of(Report report, String workbook) {
        ReportPage page = new ReportPage(workbook);
        page.add(report);
        return page.html.toString();
    }

    private void add(Report report) {
        element("title", "", report.title());
        html.append("</head>\n<body>\n");
        element("h1", "", report.title());
        element("p", " class=\"quiet\"", report.subtitle());
        List<Report.Section> sections = report.sections();
        html.append("<nav>\n");
        for (int i = 0; i < sections.size(); i++) {
            element("a", " href=\"#s" + i + "\"", sections.get(i).title());
        }
        html.append("</nav>\n");
        for (int i = 0; i < sections.size(); i++) {
            element("h2", " id=\"s" + i + "\"", sections.get(i).title());
            sections.get(i).parts().forEach(this::add);
        }
        html.append("</body>\n</html>\n");
    }

    private void add(Report.Part part) {
        if (part instanceof Report.Text text) {
            element("p", text.warning() ? " class=\"warning\"" : "", text.text());
        } else if (part instanceof Report.Picture picture) {
            html.append("<img width=\"")
                    .append(picture.width())
                    .append("\" alt=\"")
                    .append(escaped(picture.description()))
                    .append("\" src=\"data:image/png;base64,")
                    .append(picture.png())
                    .append("\">\n");
        } else if (part instanceof Report.Table table) {
            addTable(table);
        }
    }

    private void addTable(Report.Table table) {
        int count = table.rows().size();
        html.append(count <= MOST_OPEN_ROWS ? "<details open><summary>" : "<details><summary>")
                .append(escaped(table.title()));
        if (count > MOST_OPEN_ROWS) {
            element(
                    "span",
                    " class=\"quiet\"",
                    count <= MOST_ROWS
                            ? String.format(Locale.ROOT, " (%,d rows)", count)
                            : String.format(
                                    Locale.ROOT,
                                    " (the first %d of %,d rows; all are in %s)",
                                    MOST_ROWS,
                                    count,
                                    workbook));
        }
        List<String> classes = IntStream.range(0, table.headings().size())
                .mapToObj(at -> table.rows().stream()
                                .anyMatch(row -> !Double.isNaN(row.get(at).number()))
                        ? " class=\"number\""
                        : "")
                .toList();
        html.append("</summary><div class=\"wide\"><table><thead>");
        addRow("th", classes, table.headings());
        html.append("</thead><tbody>");
        table.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> addRow(
                        "td", classes, row.stream().map(Report.Cell::text).toList()));
        html.append("</tbody></table></div></details>\n");
    }

    private void addRow(String tag, List<String> classes, List<String> cells) {
        html.append("<tr>");
        for (int at = 0; at < cells.size(); at++) {
            element(tag, classes.get(at), cells.get(at));
        }
        html.append("</tr>");
    }

    private void element(String tag, String attributes, String text) {
        html.append('<')
                .append(tag)
                .append(attributes)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("\\p{Cc}", " ");
    }
}
