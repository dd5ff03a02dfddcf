package org.clearline.internal.ui.whatif;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.Target;
import org.clearline.internal.rules.Interfaces.Interface;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NameField;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Focuses;
import org.kordamp.ikonli.feather.Feather;

/** Changes an interface's name, bounds and branches. It is hidden while the rules have no such interface. */
public final class InterfaceEditor extends VBox {
    private final InterfaceEdits edits;
    private final ObservableValue<Optional<Interface>> edited;
    private final VBox members = new VBox();

    public InterfaceEditor(Workspace workspace, Target.OfLimit chosen) {
        super(6);
        edits = new InterfaceEdits(workspace);
        edited = workspace
                .document()
                .inputs()
                .when(sceneProperty().isNotNull())
                .map(now -> Focuses.interfaceOf(edits.all(), chosen));
        NameField name = new NameField(
                "interface-name",
                edited.map(now -> now.map(Interface::name).orElse("")),
                typed -> withName(now -> edits.rename(now, typed)),
                workspace.jobs()::say);
        Button delete = Controls.button("Delete the interface", () -> withName(edits::delete));
        delete.setId("delete-interface");
        delete.setMaxWidth(Double.MAX_VALUE);
        getChildren()
                .addAll(
                        new Form()
                                .field("interface-name", Controls.label("Name"), name, "")
                                .field(
                                        "interface-max",
                                        Controls.label("Maximum"),
                                        bound(Interface::maxMw, edits::setMax),
                                        "MW")
                                .field(
                                        "interface-min",
                                        Controls.label("Minimum"),
                                        bound(Interface::minMw, edits::setMin),
                                        "MW"),
                        members,
                        delete);
        Controls.shownWhile(edited.map(Optional::isPresent), this);
        edited.subscribe(now -> now.ifPresent(it -> {
            members.getChildren()
                    .setAll(it.branches().stream()
                            .map(number -> member(workspace.document().grid(), it, number))
                            .toList());
        }));
    }

    private NumberField bound(ToDoubleFunction<Interface> mw, BiConsumer<String, OptionalDouble> set) {
        NumberField field = NumberField.optional(
                edited.map(now ->
                        now.stream().mapToDouble(mw).filter(Double::isFinite).findFirst()),
                typed -> withName(name -> set.accept(name, typed)));
        field.setPromptText("no limit");
        return field;
    }

    private Node member(Grid grid, Interface it, int number) {
        int k = Math.abs(number) - 1;
        Branch branch = grid.branches().get(k);
        int from = grid.buses().get(number > 0 ? branch.from() : branch.to()).number();
        int to = grid.buses().get(number > 0 ? branch.to() : branch.from()).number();
        Button reverse =
                Controls.icon(Feather.REPEAT, "Count this branch the other way", () -> edits.reverse(it.name(), k));
        reverse.setId("reverse-" + (k + 1));
        Button remove =
                Controls.icon(Feather.MINUS, "Take this branch out of the interface", () -> edits.remove(it.name(), k));
        remove.setDisable(it.branches().stream().allMatch(other -> Math.abs(other) == k + 1));
        return Controls.row(
                Controls.label("Branch " + (k + 1) + ", counted " + from + " → " + to),
                Controls.spacer(),
                reverse,
                remove);
    }

    private void withName(Consumer<String> action) {
        edited.getValue().map(Interface::name).ifPresent(action);
    }
}
