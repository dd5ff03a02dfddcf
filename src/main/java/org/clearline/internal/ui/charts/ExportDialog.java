package org.clearline.internal.ui.charts;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.ImageSize;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.charts.ExportChoice.Format;
import org.clearline.internal.ui.charts.ExportChoice.Measure;
import org.clearline.internal.ui.controls.Modal;
import org.jspecify.annotations.Nullable;

/** Asks for a format, size, resolution and place, then writes in the background. It stays open if that fails. */
public final class ExportDialog {
    private static Path lastFolder = Path.of(System.getProperty("user.home"));

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ComboBox<Format> format = choice("export-format", List.of(Format.values()), Format.PNG);
    private final ComboBox<Measure> measure = choice("export-unit", List.of(Measure.values()), Measure.PIXELS);
    private final ComboBox<Integer> dpi = choice("export-dpi", List.of(96, 150, 192, 300, 600), 192);
    private final CheckBox dark = new CheckBox("Dark background");
    private final TextField width = new TextField();
    private final TextField height = new TextField();
    private final TextField place = new TextField();
    private final Label status = new Label();
    private final Button export;
    private final Figure figure;

    private ExportDialog(Node owner, Figure figure, ImageSize size) {
        this.figure = figure;
        Modal.over(owner.getScene().getWindow(), dialog);
        dialog.setTitle("Export image");
        ButtonType confirm = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().addAll(confirm, ButtonType.CANCEL);
        export = (Button) dialog.getDialogPane().lookupButton(confirm);
        export.setId("export-confirm");
        export.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            write();
        });
        width.setText(Integer.toString(size.widthPx()));
        height.setText(Integer.toString(size.heightPx()));
        place.setText(lastFolder
                .resolve(FigureFiles.fileName(figure) + Format.PNG.extension())
                .toString());
        dialog.getDialogPane().setContent(new StackPane(form()));
        react();
        dialog.setOnShown(event -> Platform.runLater(place::requestFocus));
    }

    /** Exports one figure, starting from the shape that it has on screen. */
    public static void show(Region shown, Figure figure) {
        ImageSize size = ImageSize.sharp(Math.max(640, shown.getWidth()), Math.max(400, shown.getHeight()));
        new ExportDialog(shown, figure, size).dialog.show();
    }

    private GridPane form() {
        width.setId("export-width");
        height.setId("export-height");
        place.setId("export-file");
        status.setId("export-status");
        width.setAccessibleText("Width");
        height.setAccessibleText("Height");
        width.setPrefColumnCount(5);
        height.setPrefColumnCount(5);
        place.setPrefColumnCount(26);
        HBox.setHgrow(place, Priority.ALWAYS);
        status.setWrapText(true);
        status.setAlignment(Pos.TOP_LEFT);
        status.setPrefSize(480, 58);
        Button browse = new Button("Browse…");
        browse.setOnAction(event -> browse());
        GridPane form = new GridPane();
        form.setPadding(new Insets(14, 14, 0, 14));
        form.setHgap(12);
        form.setVgap(10);
        form.addRow(0, label("_File", place), row(place, browse));
        form.addRow(1, label("F_ormat", format), row(format, dark));
        form.addRow(2, label("_Size", width), row(width, new Label("×"), height, measure));
        form.addRow(3, label("_Resolution", dpi), row(dpi, new Label("dots per inch")));
        form.add(status, 0, 4, 2, 1);
        return form;
    }

    private void react() {
        format.valueProperty().addListener((property, before, now) -> {
            dpi.setDisable(now == Format.SVG);
            place.setText(now.rename(place.getText()));
            check();
        });
        measure.valueProperty().addListener((property, before, now) -> rescale(before, dpi.getValue()));
        dpi.valueProperty().addListener((property, before, now) -> rescale(measure.getValue(), before));
        Stream.of(width, height, place).forEach(field -> field.textProperty().addListener((p, before, now) -> check()));
        check();
    }

    /** Keeps the size on paper when the unit or the resolution changes. */
    private void rescale(Measure oldMeasure, int oldDpi) {
        double factor = oldMeasure.pixels(oldDpi)
                / oldDpi
                * dpi.getValue()
                / measure.getValue().pixels(dpi.getValue());
        String pattern = measure.getValue() == Measure.PIXELS ? "%.0f" : "%.2f";
        for (TextField field : List.of(width, height)) {
            if (field.getText().matches("\\d+(\\.\\d*)?")) {
                field.setText(String.format(Locale.ROOT, pattern, factor * Double.parseDouble(field.getText())));
            }
        }
        check();
    }

    private ExportChoice chosen() {
        return new ExportChoice(
                format.getValue(),
                ExportChoice.size(width.getText(), height.getText(), measure.getValue(), dpi.getValue()),
                dark.isSelected() ? PlotTheme.DARK : PlotTheme.LIGHT);
    }

    private void check() {
        try {
            ExportChoice choice = chosen();
            ImageSize size = choice.size();
            boolean exists = Files.exists(choice.file(place.getText()));
            double perCm = Measure.CENTIMETRES.pixels(size.dpi());
            String text =
                    NumberText.fixed(size.widthPx() / perCm, 1) + " × " + NumberText.fixed(size.heightPx() / perCm, 1)
                            + " cm on paper"
                            + (choice.format() == Format.PNG
                                    ? ", " + size.widthPx() + " × " + size.heightPx() + " pixels."
                                    : ".");
            say(exists ? text + "\nThe file exists and will be replaced." : text, exists ? "warning" : "text-muted");
            export.setText(exists ? "Replace" : "Export");
            export.setDisable(false);
        } catch (InputException e) {
            say(String.valueOf(e.getMessage()), "danger");
            export.setDisable(true);
        }
    }

    private void write() {
        ExportChoice choice = chosen();
        Path file = choice.file(place.getText());
        export.setDisable(true);
        say("Writing…", "text-muted");
        CompletableFuture.runAsync(() -> choice.write(file, figure))
                .thenRunAsync(() -> finish(file, null), Platform::runLater)
                .exceptionally(failure -> {
                    Platform.runLater(() -> finish(file, failure));
                    return null;
                });
    }

    private void finish(Path file, @Nullable Throwable failure) {
        if (failure == null) {
            remember(Objects.requireNonNullElse(file.getParent(), file));
            dialog.close();
        } else {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            say(
                    cause instanceof InputException ? String.valueOf(cause.getMessage()) : "Export failed: " + cause,
                    "danger");
            export.setDisable(false);
        }
    }

    private static void remember(Path used) {
        lastFolder = used;
    }

    private void browse() {
        Window window = dialog.getDialogPane().getScene().getWindow();
        File start = Files.isDirectory(lastFolder) ? lastFolder.toFile() : null;
        FileChooser chooser = new FileChooser();
        chooser.setInitialDirectory(start);
        chooser.setInitialFileName(new File(place.getText()).getName());
        File picked = chooser.showSaveDialog(window);
        if (picked != null) {
            place.setText(picked.getPath());
        }
    }

    private void say(String text, String style) {
        status.setText(text);
        status.getStyleClass().setAll("label", style);
    }

    private static <T> ComboBox<T> choice(String id, List<T> items, T first) {
        ComboBox<T> box = new ComboBox<>();
        box.setId(id);
        box.getItems().setAll(items);
        box.setValue(first);
        return box;
    }

    private static Label label(String text, Node target) {
        Label label = new Label(text);
        label.setMnemonicParsing(true);
        label.setLabelFor(target);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    private static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
