package org.clearline.internal.ui.commit;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputDialog;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Dialogs;

/** Settles what a profile leaves open: the order of its dates, its decimal mark, its gaps, its sheet and its column of times. */
final class ReadingMenu extends MenuButton {
    static final String TITLE = "File options";

    private final ObjectProperty<ReadOptions> options;

    ReadingMenu(Dialogs dialogs, ObjectProperty<ReadOptions> options) {
        super(TITLE);
        this.options = options;
        setId("profile-reading");
        setMinWidth(USE_PREF_SIZE);
        setTooltip(Controls.tip("How to read the dates, numbers, gaps and sheets of a profile"));
        MenuItem sheet = name(
                dialogs,
                "Sheet or table",
                "Name the sheet, or a stacked table such as “table 2”.\nLeave this empty for the first that holds a profile.",
                ReadOptions::sheet,
                ReadOptions::withSheet);
        MenuItem timeColumn = name(
                dialogs,
                "Column of times",
                "Give the name or number of the column that says when each value holds.\nLeave this empty to have it worked out.",
                ReadOptions::timeColumn,
                ReadOptions::withTimeColumn);
        getItems()
                .addAll(
                        dates("Work out the order of dates", ReadOptions.DateOrder.AUTO),
                        dates("Day first (31/01/2023)", ReadOptions.DateOrder.DAY_FIRST),
                        dates("Month first (01/31/2023)", ReadOptions.DateOrder.MONTH_FIRST),
                        new SeparatorMenuItem(),
                        choice("Work out the decimal mark", now -> now.withDecimal(ReadOptions.DecimalMark.AUTO)),
                        choice("Decimal point (1,234.5)", now -> now.withDecimal(ReadOptions.DecimalMark.POINT)),
                        choice("Decimal comma (1.234,5)", now -> now.withDecimal(ReadOptions.DecimalMark.COMMA)),
                        new SeparatorMenuItem(),
                        gaps("Skip gaps", ReadOptions.Gaps.SKIP),
                        gaps("Fill gaps with straight lines", ReadOptions.Gaps.FILL),
                        gaps("Refuse gaps", ReadOptions.Gaps.REFUSE),
                        new SeparatorMenuItem(),
                        sheet,
                        timeColumn);
    }

    private MenuItem dates(String text, ReadOptions.DateOrder order) {
        return choice(text, now -> now.withDates(order));
    }

    private MenuItem gaps(String text, ReadOptions.Gaps gaps) {
        return choice(text, now -> now.withGaps(gaps));
    }

    /** Ticked while choosing it would change nothing. */
    private MenuItem choice(String text, UnaryOperator<ReadOptions> change) {
        CheckMenuItem item = new CheckMenuItem(text);
        options.subscribe(now -> item.setSelected(change.apply(now).equals(now)));
        item.setOnAction(event -> {
            item.setSelected(true);
            options.set(change.apply(options.get()));
        });
        return item;
    }

    /** Asks for a name, and shows the one in force. */
    private MenuItem name(
            Dialogs dialogs,
            String title,
            String question,
            Function<ReadOptions, Optional<String>> current,
            BiFunction<ReadOptions, Optional<String>, ReadOptions> change) {
        MenuItem item = new MenuItem();
        item.setMnemonicParsing(false);
        options.subscribe(now ->
                item.setText(title + current.apply(now).map(name -> ": " + name).orElse("") + "…"));
        item.setOnAction(event -> {
            TextInputDialog dialog =
                    new TextInputDialog(current.apply(options.get()).orElse(""));
            dialog.setTitle(title);
            dialog.setHeaderText(question);
            dialogs.show(dialog)
                    .ifPresent(name -> options.set(change.apply(
                            options.get(), Optional.of(name.strip()).filter(it -> !it.isEmpty()))));
        });
        return item;
    }
}
