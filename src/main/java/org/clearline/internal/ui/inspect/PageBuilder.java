package org.clearline.internal.ui.inspect;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Selection;
import org.clearline.internal.ui.whatif.Change;

/** Lays out one page of the inspector from the top down. */
final class PageBuilder {
    private static final int MOST_LINKS = 12;

    private final Selection selection;
    private final Grid grid;
    private final List<Node> nodes = new ArrayList<>();

    PageBuilder(Selection selection, Grid grid) {
        this.selection = selection;
        this.grid = grid;
    }

    List<Node> nodes() {
        return nodes;
    }

    void add(Node node) {
        nodes.add(node);
    }

    void heading(Label heading) {
        heading.getStyleClass().add("heading");
        heading.setText(heading.getText().toUpperCase(Locale.ROOT));
        VBox.setMargin(heading, new Insets(nodes.isEmpty() ? 0 : 4, 0, -3, 0));
        add(heading);
    }

    void note(String text) {
        add(Controls.note(text));
    }

    /** A named figure, left out if it is NaN. */
    void fact(Node name, double value, int decimals, String unit) {
        if (!Double.isNaN(value)) {
            form().fact(name, NumberText.fixed(value, decimals), unit);
        }
    }

    void fact(String name, double value, int decimals, String unit) {
        fact(Controls.label(name), value, decimals, unit);
    }

    /** The difference of the figure above from the baseline's, left out if it is NaN. */
    void change(double value, int decimals, String unit) {
        if (!Double.isNaN(value)) {
            Label name = Term.BASELINE.label("   against the baseline");
            name.getStyleClass().add(Styles.ACCENT);
            form().fact(name, NumberText.signed(value, decimals), unit);
        }
    }

    /** A link and a figure for each of the first elements, and a count of the rest. */
    void list(List<Element> elements, ToDoubleFunction<Element> value, int decimals, String unit) {
        elements.stream().limit(MOST_LINKS).forEach(element -> {
            double figure = value.applyAsDouble(element);
            boolean known = !Double.isNaN(figure);
            form().fact(link(element), known ? NumberText.fixed(figure, decimals) : "", known ? unit : "");
        });
        more(elements.size());
    }

    void changes(List<Change> changes) {
        VBox lines = new VBox(4);
        changes.stream()
                .limit(MOST_LINKS)
                .map(it -> it.element()
                        .<Node>map(element -> link(it.text(), element))
                        .orElseGet(() -> Controls.label(it.text())))
                .forEach(lines.getChildren()::add);
        add(lines);
        more(changes.size());
    }

    Hyperlink link(Element element) {
        String at = element.kind() == Element.Kind.UNIT
                ? " at bus "
                        + grid.buses().get(element.busIn(grid).orElseThrow()).number()
                : "";
        return link(element.title(grid) + at, element);
    }

    Hyperlink link(String text, Element element) {
        Hyperlink link = new Hyperlink(text);
        link.setOnAction(event -> selection.select(element));
        return link;
    }

    private void more(int all) {
        if (all > MOST_LINKS) {
            note("and " + NumberText.fixed(all - MOST_LINKS, 0) + " more");
        }
    }

    private Form form() {
        if (!nodes.isEmpty() && nodes.get(nodes.size() - 1) instanceof Form last) {
            return last;
        }
        Form form = new Form();
        add(form);
        return form;
    }
}
