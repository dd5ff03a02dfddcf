package org.clearline.internal.ui.model;

import java.util.Map;

/** The commands name flags, and call ITS after {@code --method paper}. This puts what they share with the window in its words. */
public final class Words {
    private static final Map<String, String> ON_SCREEN = Map.of(
            "the paper's method",
            "ITS",
            "The network missed",
            "ITS missed",
            "The network invented",
            "ITS invented",
            "The method takes",
            "ITS takes",
            "The method holds",
            "ITS holds",
            "networks trained",
            "classifiers trained",
            "nothing to study",
            "nothing to experiment on",
            "asked for (--interfaces case)",
            "switched on under Market rules",
            "asked for (--reserves case)",
            "switched on under Market rules");

    private Words() {}

    public static String onScreen(String text) {
        String shown = text;
        for (Map.Entry<String, String> word : ON_SCREEN.entrySet()) {
            shown = shown.replace(word.getKey(), word.getValue());
        }
        return shown.replaceAll("(?<![\\w/.\\\\-])opf(?= )", "OPF");
    }
}
