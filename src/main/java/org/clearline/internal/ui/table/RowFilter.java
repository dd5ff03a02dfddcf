package org.clearline.internal.ui.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps the rows that show every word typed. A word that is a whole number must be a whole cell, or a word of one. */
final class RowFilter<T> implements Predicate<T> {
    private final List<Column<T>> columns;
    private final List<String> words;

    RowFilter(List<Column<T>> columns, String text) {
        this.columns = columns;
        words = Arrays.stream(plain(text).split("\\s+", -1))
                .map(word -> word.matches("\\d+") ? " " + word + " " : word)
                .toList();
    }

    @Override
    public boolean test(T row) {
        String cells =
                columns.stream().map(column -> plain(column.shown(row))).collect(Collectors.joining(" ", " ", " "));
        return words.stream().allMatch(cells::contains);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('−', '-').replace(",", "");
    }
}
