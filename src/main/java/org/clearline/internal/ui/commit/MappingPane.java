package org.clearline.internal.ui.commit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.profile.Scale;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.jspecify.annotations.Nullable;

/** A table of the series, over the controls that change what the selected ones stand for. */
final class MappingPane extends VBox {
    private static final String PLACES = "The system, an area, a third of the buses, or a bus such as “bus 12”";

    private final Workspace workspace;
    private final MappingModel model;
    private final DataTable<Integer> table;
    private final ObjectProperty<Optional<Assignment>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ComboBox<String> place = new ComboBox<>();
    private List<Assignment> assignments = List.of();
    private boolean showing;

    MappingPane(Workspace workspace, MappingModel model) {
        this.workspace = workspace;
        this.model = model;
        table = new DataTable<>(
                workspace,
                "mapping",
                List.of(
                        text("Series", it -> it.series().name()),
                        text("Use", it -> MappingModel.use(it.role())),
                        text("Place", it -> it.isUsed() ? MappingWords.label(it.place()) : ""),
                        text("Values", it -> it.isUsed() ? MappingModel.values(it.scale()) : ""),
                        Column.number(
                                "Peak",
                                2,
                                row -> at(row).map(it -> it.series().peak()).orElse(Double.NaN)),
                        text("File", it -> it.profile().name())));
        table.view().getSelectionModel().getSelectedItems().addListener((ListChangeListener<Integer>)
                change -> showSelected());
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(table, proposal(), editor());
        model.mapping().subscribe(this::show);
    }

    /** It takes its room from the table, so that no control moves. */
    private HBox proposal() {
        Label text = Controls.note("");
        text.setMaxWidth(Double.MAX_VALUE);
        text.setMinHeight(USE_PREF_SIZE);
        text.textProperty()
                .bind(model.proposal()
                        .map(it -> it.map(MappingModel.Proposal::text).orElse("")));
        HBox.setHgrow(text, Priority.ALWAYS);
        Button step = Controls.button(
                "", () -> model.proposal().get().ifPresent(it -> it.step().run()));
        step.setId("mapping-proposal");
        step.textProperty()
                .bind(model.proposal()
                        .map(it -> it.map(MappingModel.Proposal::action).orElse("")));
        HBox row = Controls.row(text, step);
        row.getStyleClass().addAll("callout", Styles.WARNING);
        return Controls.shownWhile(model.proposal().map(Optional::isPresent), row);
    }

    private FlowPane editor() {
        MenuButton use = menu("mapping-use", it -> MappingModel.use(it.role()));
        for (Assignment.Role role : Assignment.Role.values()) {
            use.getItems().add(item(MappingModel.use(role), it -> it.withRole(role)));
        }
        MenuButton scale = menu(
                "mapping-scale",
                it -> it.scale() instanceof Scale.Peak ? "Scaled to" : MappingModel.values(it.scale()));
        scale.getItems()
                .addAll(
                        item(MappingModel.values(Scale.MW), it -> it.withScale(Scale.MW)),
                        item(MappingModel.values(Scale.PER_UNIT), it -> it.withScale(Scale.PER_UNIT)),
                        item(
                                "Scaled to a peak",
                                it -> it.withScale(new Scale.Peak(
                                        Math.max(0, Math.rint(it.series().peak()))))));
        place.setId("mapping-place");
        place.setEditable(true);
        place.setPrefWidth(185);
        place.skinProperty()
                .subscribe(() ->
                        place.lookupAll(".arrow-button").forEach(arrow -> arrow.setStyle("-fx-padding: 5px 8px;")));
        place.setAccessibleText("Place of the selected series");
        place.valueProperty().addListener((property, was, typed) -> move(typed));
        NumberField peak = field(
                "mapping-peak",
                it -> it.scale() instanceof Scale.Peak scaled ? scaled.mw() : 0.0,
                (it, mw) -> it.withScale(new Scale.Peak(Magnitude.POWER.checked("The peak", mw))));
        NumberField sigma =
                field("mapping-sigma", it -> 100 * it.sigma(), (it, percent) -> it.withSigma(percent / 100));
        FlowPane editor = new FlowPane(
                6,
                4,
                use,
                Controls.label("at"),
                place,
                scale,
                Controls.shownWhile(
                        shown.map(it -> it.filter(one -> one.scale() instanceof Scale.Peak)
                                .isPresent()),
                        Controls.row(peak, Controls.label("MW"))),
                Controls.shownWhile(
                        shown.map(
                                it -> it.filter(one -> one.role().isRenewable()).isPresent()),
                        Controls.row(Controls.label("σ"), sigma, Controls.label("%"))));
        editor.getStyleClass().add("strip");
        editor.disableProperty().bind(shown.map(Optional::isEmpty));
        return editor;
    }

    private void show(Mapping mapping) {
        TableView.TableViewSelectionModel<Integer> selection = table.view().getSelectionModel();
        List<Integer> selected = mapping.assignments().size() == assignments.size() ? selected() : List.of();
        assignments = mapping.assignments();
        table.setRows(IntStream.range(0, assignments.size()).boxed().toList());
        selection.clearSelection();
        selected.forEach(row -> selection.select(table.view().getItems().indexOf(row)));
        if (selection.isEmpty()) {
            selection.selectFirst();
        }
        showSelected();
    }

    private void showSelected() {
        showing = true;
        markPlace("");
        shown.set(selected().stream().findFirst().flatMap(this::at));
        List<String> places = model.places().stream().map(MappingWords::label).toList();
        if (!place.getItems().equals(places)) {
            place.getItems().setAll(places);
        }
        place.setValue(shown.get()
                .filter(Assignment::isUsed)
                .map(it -> MappingWords.label(it.place()))
                .orElse(""));
        showing = false;
    }

    private void move(@Nullable String typed) {
        if (showing || typed == null || typed.isBlank()) {
            return;
        }
        List<Integer> rows = selected();
        // Later, because a combo box cannot take a new value while it reports a change.
        Platform.runLater(() -> {
            try {
                model.place(rows, typed);
                showSelected();
            } catch (InputException e) {
                String why = "That place cannot be used. " + e.getMessage();
                markPlace(why);
                workspace.jobs().say(why);
            }
        });
    }

    /** Turns the field red, unless there is no reason. */
    private void markPlace(String why) {
        place.pseudoClassStateChanged(Styles.STATE_DANGER, !why.isEmpty());
        place.setTooltip(Controls.tip(why.isEmpty() ? PLACES : why));
    }

    private List<Integer> selected() {
        return table.view().getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .toList();
    }

    /** Empty for a row that the table has yet to drop. */
    private Optional<Assignment> at(int row) {
        return row < assignments.size() ? Optional.of(assignments.get(row)) : Optional.empty();
    }

    private Column<Integer> text(String title, Function<Assignment, String> value) {
        return Column.text(title, row -> at(row).map(value).orElse(""));
    }

    private MenuButton menu(String id, Function<Assignment, String> text) {
        MenuButton menu = new MenuButton();
        menu.setId(id);
        menu.textProperty().bind(shown.map(it -> it.map(text).orElse("")));
        return menu;
    }

    private MenuItem item(String text, UnaryOperator<Assignment> change) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> model.change(selected(), change));
        return item;
    }

    private NumberField field(
            String id, Function<Assignment, Double> value, BiFunction<Assignment, Double, Assignment> change) {
        NumberField field = NumberField.of(shown.map(it -> it.map(value).orElse(0.0)), typed -> {
            if (typed < 0) {
                throw new InputException("This number cannot be below 0.");
            }
            model.change(selected(), it -> change.apply(it, typed));
        });
        field.setId(id);
        field.setPrefColumnCount(4);
        return field;
    }
}
