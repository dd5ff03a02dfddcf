package org.clearline.internal.ui.commit;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputDialog;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.ui.model.Dialogs;

/** Settles what a profile leaves open: the order of its dates, its decimal mark, its gaps and its sheet. */
final class ReadingMenu extends MenuButton {
    private final ObjectProperty<ReadOptions> options;

    ReadingMenu(Dialogs dialogs, ObjectProperty<ReadOptions> options) {
        super("Reading");
        this.options = options;
        setId("profile-reading");
        setMinWidth(USE_PREF_SIZE);
        MenuItem sheet = new MenuItem("Sheet of a workbook…");
        sheet.setOnAction(event -> askSheet(dialogs));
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
                        sheet);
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

    private void askSheet(Dialogs dialogs) {
        ReadOptions now = options.get();
        TextInputDialog dialog = new TextInputDialog(now.sheet().orElse(""));
        dialog.setTitle("Sheet");
        dialog.setHeaderText("Name the sheet to read, or leave this empty for the first that holds a profile.");
        dialogs.show(dialog)
                .ifPresent(name ->
                        options.set(now.withSheet(Optional.of(name.strip()).filter(it -> !it.isEmpty()))));
    }
}
