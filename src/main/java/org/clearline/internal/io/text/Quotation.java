package org.clearline.internal.io.text;

/** The sentence that ends a refusal by showing the line at fault. */
public final class Quotation {
    private static final int LONGEST = 200;

    private Quotation() {}

    /** Quotes a line of a text, counted from 1. Empty if the line is blank or absent; else it starts with a space. */
    public static String ofLine(String text, int line) {
        return line < 1
                ? ""
                : of("line", text.lines().skip(line - 1L).findFirst().orElse(""));
    }

    /** Quotes a piece of a file, such as a {@code "row"}. */
    public static String of(String kind, String piece) {
        String shown = piece.strip();
        if (shown.length() > LONGEST) {
            shown = shown.substring(0, LONGEST) + "...";
        }
        return shown.isEmpty() ? "" : " The " + kind + " reads: " + shown.replaceAll("[\\p{Cc}\\p{Cf}&&[^\\t]]", "?");
    }
}
