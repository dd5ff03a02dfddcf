package org.clearline.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Breaks a figure's text into lines. */
public final class Lines {
    private Lines() {}

    /** Breaks at spaces, and ends in an ellipsis where the text needs more lines than it may have. */
    public static List<String> wrap(String text, Predicate<String> fits, int mostLines) {
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split("\\s+", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && fits.test(lines.get(last) + " " + word)) {
                lines.set(last, lines.get(last) + " " + word);
            } else if (lines.size() == mostLines) {
                lines.set(last, lines.get(last) + "…");
                break;
            } else if (!word.isEmpty()) {
                lines.add(word);
            }
        }
        return lines;
    }
}
