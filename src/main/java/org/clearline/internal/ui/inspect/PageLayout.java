package org.clearline.internal.ui.inspect;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Selection;
import org.clearline.internal.ui.model.Workspace;

/** Turns a {@link Page} into nodes. */
final class PageLayout {
    private final Selection selection;
    private final Map<Page.Slot, LateChart> charts = new EnumMap<>(Page.Slot.class);

    PageLayout(Workspace workspace) {
        selection = workspace.selection();
        for (Page.Slot slot : Page.Slot.values()) {
            charts.put(slot, new LateChart(workspace, slot.fileStem()));
        }
    }

    List<Node> nodes(Page page) {
        List<Node> nodes = new ArrayList<>();
        Map<Page.Slot, LateChart> unused = new EnumMap<>(charts);
        for (Page.Item item : page.items()) {
            if (item instanceof Page.Heading heading) {
                Label label = heading.words().label("heading");
                label.setText(label.getText().toUpperCase(Locale.ROOT));
                VBox.setMargin(label, new Insets(nodes.isEmpty() ? 0 : 4, 0, -3, 0));
                nodes.add(label);
            } else if (item instanceof Page.Note note) {
                Labeled words = words(note.words(), Styles.TEXT_MUTED);
                words.setWrapText(true);
                words.setMinHeight(Region.USE_PREF_SIZE);
                nodes.add(words);
            } else if (item instanceof Page.Fact fact) {
                lastForm(nodes).fact(words(fact.name()), fact.value(), fact.unit());
            } else if (item instanceof Page.Scores scores) {
                nodes.add(grid(scores));
            } else if (item instanceof Page.Plotted plotted) {
                nodes.add(Objects.requireNonNull(unused.remove(plotted.slot()))
                        .showing(plotted.height(), plotted.chart()));
            }
        }
        unused.values().forEach(LateChart::clear);
        return nodes;
    }

    private Labeled words(Phrase phrase, String... styles) {
        if (phrase.link().isEmpty()) {
            return phrase.label(styles);
        }
        Hyperlink link = new Hyperlink(phrase.text());
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setMinHeight(Region.USE_PREF_SIZE);
        link.setOnAction(event -> phrase.link().ifPresent(selection::select));
        return link;
    }

    private static Form lastForm(List<Node> nodes) {
        if (!nodes.isEmpty() && nodes.get(nodes.size() - 1) instanceof Form last) {
            return last;
        }
        Form form = new Form();
        nodes.add(form);
        return form;
    }

    private static GridPane grid(Page.Scores scores) {
        GridPane grid = new GridPane();
        grid.setId("scorecard");
        grid.getStyleClass().add("facts");
        ColumnConstraints names = new ColumnConstraints();
        names.setHgrow(Priority.ALWAYS);
        ColumnConstraints figures = new ColumnConstraints();
        figures.setHalignment(HPos.RIGHT);
        figures.setMinWidth(Region.USE_PREF_SIZE);
        grid.getColumnConstraints().add(names);
        grid.getColumnConstraints()
                .addAll(Collections.nCopies(scores.rows().get(0).size() - 1, figures));
        for (List<Phrase> row : scores.rows()) {
            grid.addRow(grid.getRowCount(), row.get(0).label());
            grid.addRow(
                    grid.getRowCount() - 1,
                    row.stream().skip(1).map(PageLayout::cell).toArray(Node[]::new));
        }
        return grid;
    }

    private static Node cell(Phrase words) {
        VBox cell = new VBox(words.tone() == Tone.PLAIN ? words.label() : words.label(Styles.TEXT_BOLD));
        if (words.term().equals(Optional.of(Term.ITS))) {
            cell.getChildren().add(Controls.label("unchecked", Styles.WARNING, "tiny"));
        }
        cell.setAlignment(Pos.TOP_RIGHT);
        return cell;
    }
}
