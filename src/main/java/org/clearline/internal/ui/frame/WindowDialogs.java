package org.clearline.internal.ui.frame;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Modal;
import org.clearline.internal.ui.controls.TextDialog;
import org.clearline.internal.ui.model.Dialogs;
import org.clearline.internal.ui.model.FileType;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The real dialogs, over the main window. */
public class WindowDialogs implements Dialogs {
    private static final double TEXT_WIDTH = 480;
    private static final int MOST_LINES = 25;

    private final Stage owner;
    private @Nullable Path folder;
    private boolean showingFault;

    public WindowDialogs(Stage owner) {
        this.owner = owner;
    }

    /** Where the next file dialog starts. */
    public final Optional<Path> folder() {
        return Optional.ofNullable(folder).filter(Files::isDirectory);
    }

    public final void startIn(Path next) {
        folder = next;
    }

    @Override
    public void error(String heading, String message) {
        dress(alert(Alert.AlertType.ERROR, heading, message)).show();
    }

    @Override
    public void unexpected(Throwable fault) {
        FaultReport report = FaultReport.logged(fault);
        // A fault in painting or layout comes again with every frame.
        if (!showingFault) {
            showingFault = true;
            Platform.runLater(() -> showFault(report));
        }
    }

    @Override
    public OptionalInt ask(String heading, String message, String... answers) {
        Alert alert = alert(Alert.AlertType.CONFIRMATION, heading, message);
        List<ButtonType> buttons = IntStream.range(0, answers.length)
                .mapToObj(i -> new ButtonType(answers[i], i == 0 ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO))
                .toList();
        alert.getButtonTypes().setAll(buttons);
        alert.getButtonTypes().add(ButtonType.CANCEL);
        int chosen = show(alert).map(buttons::indexOf).orElse(-1);
        return chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen);
    }

    @Override
    public Optional<Path> chooseOpen(String title, FileType... types) {
        FileChooser chooser = chooser(title, types);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return choose(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> chooseSave(String title, String suggestedName, FileType... types) {
        FileChooser chooser = chooser(title, types);
        chooser.setInitialFileName(suggestedName);
        Optional<Path> typed = choose(chooser::showSaveDialog);
        if (typed.isEmpty() || Stream.of(types).anyMatch(type -> type.matches(typed.get()))) {
            return typed;
        }
        int chosen = Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()));
        Path whole = Path.of(typed.get() + "." + types[chosen].extensions().get(0));
        boolean allowed = !Files.exists(whole)
                || ask("Replace " + whole.getFileName() + "?", whole + " already exists.", "Replace")
                        .isPresent();
        return allowed ? Optional.of(whole) : Optional.empty();
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        folder().ifPresent(start -> chooser.setInitialDirectory(start.toFile()));
        return choose(chooser::showDialog);
    }

    @Override
    public <T> Optional<T> show(Dialog<T> dialog) {
        return dress(dialog).showAndWait();
    }

    private void showFault(FaultReport report) {
        Alert alert = alert(Alert.AlertType.ERROR, report.heading(), report.message());
        TextArea details = new TextArea(report.trace());
        details.setEditable(false);
        alert.getDialogPane().setExpandableContent(details);
        alert.setOnHidden(event -> showingFault = false);
        dress(alert).show();
    }

    private <T> Dialog<T> dress(Dialog<T> dialog) {
        return owner.getScene() == null ? dialog : Modal.over(owner, dialog);
    }

    private static Alert alert(Alert.AlertType type, String heading, String message) {
        Alert alert = new Alert(type);
        alert.setTitle("Clearline");
        alert.setHeaderText(heading);
        alert.setGraphic(new FontIcon(type == Alert.AlertType.ERROR ? Feather.ALERT_TRIANGLE : Feather.HELP_CIRCLE));
        Label text = Controls.label(message);
        text.setWrapText(true);
        text.setPrefWidth(TEXT_WIDTH);
        text.setMinHeight(Region.USE_PREF_SIZE);

        // A longer message would push the buttons off a small screen.
        boolean fits = TextDialog.lines(message) <= MOST_LINES;
        alert.getDialogPane().setContent(fits ? text : TextDialog.scrolling(List.of(message)));
        return alert;
    }

    private FileChooser chooser(String title, FileType... types) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder().ifPresent(start -> chooser.setInitialDirectory(start.toFile()));
        for (FileType type : types) {
            List<String> patterns = type.extensions().stream()
                    .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                    .map(extension -> "*." + extension)
                    .toList();
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(type.description(), patterns));
        }
        return chooser;
    }

    private Optional<Path> choose(Function<@Nullable Window, @Nullable File> dialog) {
        Optional<Path> chosen = Modal.choose(owner, dialog).map(File::toPath);
        chosen.ifPresent(path -> folder = path.toAbsolutePath().getParent());
        return chosen;
    }
}
