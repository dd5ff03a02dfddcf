package org.clearline.internal.ui.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.control.Dialog;

/** Dialogs that answer from a script and note what they were told. With nothing scripted, the user cancels. */
public final class ScriptedDialogs implements Dialogs {
    public final List<String> errors = new ArrayList<>();
    public final List<Throwable> faults = new ArrayList<>();
    public final List<String> questions = new ArrayList<>();
    public final Deque<String> answers = new ArrayDeque<>();
    public final Deque<Path> files = new ArrayDeque<>();

    @Override
    public void error(String heading, String message) {
        errors.add(message);
    }

    @Override
    public void unexpected(Throwable fault) {
        faults.add(fault);
    }

    @Override
    public OptionalInt ask(String heading, String message, String... choices) {
        questions.add(heading);
        int chosen = answers.isEmpty() ? -1 : List.of(choices).indexOf(answers.poll());
        return chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen);
    }

    @Override
    public Optional<Path> chooseOpen(String title, FileType... types) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseSave(String title, String suggestedName, FileType... types) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public <T> Optional<T> show(Dialog<T> dialog) {
        return Optional.empty();
    }
}
