package org.clearline.internal.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.clearline.internal.io.store.SavedViews;

/**
 * Passes the views' work to and from the saved study. A view is built only when it is needed, so until it has joined,
 * its part stays as it was opened.
 */
public final class ViewWork {
    private final List<UnaryOperator<SavedViews>> views = new ArrayList<>();
    private final Choices choices = new Choices();
    private SavedViews opened = SavedViews.NONE;

    ViewWork() {}

    /** As the open study's file held it. A view reads its part when it is built, and each time that a file opens. */
    public SavedViews opened() {
        return opened;
    }

    public Choices choices() {
        return choices;
    }

    /** Call this before the document opens. */
    public void open(SavedViews saved) {
        opened = saved;
    }

    /** Has a view put its present part into each snapshot. */
    public void join(UnaryOperator<SavedViews> view) {
        views.add(view);
    }

    public SavedViews snapshot() {
        SavedViews all = opened;
        for (UnaryOperator<SavedViews> view : views) {
            all = view.apply(all);
        }
        return all;
    }
}
