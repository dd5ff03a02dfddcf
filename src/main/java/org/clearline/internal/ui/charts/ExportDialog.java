package org.clearline.internal.ui.charts;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.clearline.internal.plot.Export;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.ImageSize;
import org.clearline.internal.plot.Numbers;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.charts.ExportChoice.Format;
import org.clearline.internal.ui.charts.ExportChoice.Measure;
import org.jspecify.annotations.Nullable;

/** Asks for a format, size, resolution and place, then writes in the background. It stays open if that fails. */
public final class ExportDialog {
    private static Path lastFolder = Path.of(System.getProperty("user.home"));

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ChoiceBox<Format> format = choice("export-format", List.of(Format.values()), Format.PNG);
    private final ChoiceBox<Measure> measure = choice("export-unit", List.of(Measure.values()), Measure.PIXELS);
    private final ChoiceBox<Integer> dpi = choice("export-dpi", List.of(96, 150, 192, 300, 600), 192);
    private final CheckBox dark = new CheckBox("Dark background");
    private final TextField width = new TextField();
    private final TextField height = new TextField();
    private final TextField place = new TextField();
    private final Label status = new Label();
    private final Button export;
    private final List<Figure> figures;
    private final boolean folder;

    private ExportDialog(Node owner, List<Figure> figures, boolean folder, ImageSize size) {
        this.figures = List.copyOf(figures);
        this.folder = folder;
        dialog.initOwner(owner.getScene().getWindow());
        dialog.setTitle(folder ? "Export all images (" + figures.size() + ")" : "Export image");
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
                .resolve(folder ? "clearline-figures" : Export.fileName(figures.get(0)) + Format.PNG.extension())
                .toString());
        dialog.getDialogPane().setContent(form());
        react();
        dialog.setOnShown(event -> Platform.runLater(place::requestFocus));
    }

    /** Exports one figure, starting from the shape that it has on screen. */
    public static void show(Region shown, Figure figure) {
        ImageSize size = ImageSize.sharp(Math.max(640, shown.getWidth()), Math.max(400, shown.getHeight()));
        new ExportDialog(shown, List.of(figure), false, size).dialog.show();
    }

    /** Exports figures into one folder, each named after its title. */
    public static void showAll(Node owner, List<Figure> figures) {
        new ExportDialog(owner, figures, true, ImageSize.sharp(1100, 700)).dialog.show();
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
        form.setHgap(12);
        form.setVgap(10);
        form.addRow(0, label(folder ? "_Folder" : "_File", place), row(place, browse));
        form.addRow(1, label("F_ormat", format), row(format, dark));
        form.addRow(2, label("_Size", width), row(width, new Label("×"), height, measure));
        form.addRow(3, label("_Resolution", dpi), row(dpi, new Label("dots per inch")));
        form.add(status, 0, 4, 2, 1);
        return form;
    }

    private void react() {
        format.valueProperty().addListener((property, before, now) -> {
            dpi.setDisable(now == Format.SVG);
            place.setText(folder ? place.getText() : now.rename(place.getText()));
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
            long existing = choice.files(figures, place.getText(), folder).keySet().stream()
                    .filter(Files::exists)
                    .count();
            double perCm = Measure.CENTIMETRES.pixels(size.dpi());
            String text = Numbers.fixed(size.widthPx() / perCm, 1) + " × " + Numbers.fixed(size.heightPx() / perCm, 1)
                    + " cm on paper"
                    + (choice.format() == Format.PNG
                            ? ", " + size.widthPx() + " × " + size.heightPx() + " pixels."
                            : ".");
            String warning = folder
                    ? "\nFiles that will be replaced: " + existing + "."
                    : "\nThe file exists and will be replaced.";
            say(existing > 0 ? text + warning : text, existing > 0 ? "warning" : "text-muted");
            export.setText(existing > 0 ? "Replace" : "Export");
            export.setDisable(false);
        } catch (InputException e) {
            say(String.valueOf(e.getMessage()), "danger");
            export.setDisable(true);
        }
    }

    private void write() {
        ExportChoice choice = chosen();
        Map<Path, Figure> files = choice.files(figures, place.getText(), folder);
        AtomicBoolean closed = new AtomicBoolean();
        dialog.setOnHidden(event -> closed.set(true));
        export.setDisable(true);
        say("Writing…", "text-muted");
        CompletableFuture.runAsync(() -> files.entrySet().stream()
                        .takeWhile(file -> !closed.get())
                        .forEach(file -> choice.write(file.getKey(), file.getValue())))
                .thenRunAsync(() -> finish(files.keySet(), null), Platform::runLater)
                .exceptionally(failure -> {
                    Platform.runLater(() -> finish(files.keySet(), failure));
                    return null;
                });
    }

    private void finish(Set<Path> files, @Nullable Throwable failure) {
        if (failure == null) {
            files.stream()
                    .findFirst()
                    .map(file -> file.toAbsolutePath().getParent())
                    .ifPresent(ExportDialog::remember);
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
        File picked;
        if (folder) {
            DirectoryChooser chooser = new DirectoryChooser();
            chooser.setInitialDirectory(start);
            picked = chooser.showDialog(window);
        } else {
            FileChooser chooser = new FileChooser();
            chooser.setInitialDirectory(start);
            chooser.setInitialFileName(new File(place.getText()).getName());
            picked = chooser.showSaveDialog(window);
        }
        if (picked != null) {
            place.setText(picked.getPath());
        }
    }

    private void say(String text, String style) {
        status.setText(text);
        status.getStyleClass().setAll("label", style);
    }

    private static <T> ChoiceBox<T> choice(String id, List<T> items, T first) {
        ChoiceBox<T> box = new ChoiceBox<>();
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
