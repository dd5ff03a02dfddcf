package org.clearline.internal.ui.help;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Controls;

/** The dialog that lists every term, with a search. */
public final class Glossary extends Dialog<ButtonType> {
    public Glossary() {
        VBox entries = new VBox();
        entries.getStyleClass().add("glossary");
        TextField search = new TextField();
        search.setPromptText("Search the terms");
        search.textProperty().subscribe(text -> entries.getChildren().setAll(entries(text)));
        ScrollPane scroll = new ScrollPane(entries);
        scroll.setFitToWidth(true);
        scroll.setPrefSize(560, 440);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        setTitle("Market terms");
        setResizable(true);
        getDialogPane().setContent(new VBox(8, search, scroll));
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        setOnShown(event -> Platform.runLater(search::requestFocus));
    }

    private static List<VBox> entries(String search) {
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        return Stream.of(Term.values())
                .filter(term -> (term.title() + " " + term.meaning())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .sorted(Comparator.comparing(Term::title, String.CASE_INSENSITIVE_ORDER))
                .map(term -> new VBox(2, Controls.label(term.title(), Styles.TEXT_BOLD), Controls.note(term.meaning())))
                .toList();
    }
}
