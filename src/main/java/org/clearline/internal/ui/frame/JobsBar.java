package org.clearline.internal.ui.frame;

import atlantafx.base.theme.Styles;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Jobs;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;

/** The status bar: the last message, and each running job with its progress and a Cancel. */
public final class JobsBar extends StatusBar {
    public JobsBar(Jobs jobs) {
        textProperty().bind(jobs.status());
        Controls.showWholeOnHover(this, textProperty());
        jobs.running().addListener((InvalidationListener) change -> {
            getRightItems().setAll(jobs.running().stream().map(JobsBar::item).toList());
        });
    }

    private static Node item(Job job) {
        Label stage = Controls.label("", Styles.TEXT_MUTED);
        stage.setMaxWidth(320);
        stage.textProperty().bind(job.stage().map(name -> name.isEmpty() ? job.title() : name));
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(job.progress().map(fraction -> Math.max(0, fraction.doubleValue())));
        bar.getStyleClass().add(Styles.SMALL);
        HBox item = Controls.row(stage, bar, Controls.icon(Feather.X, "Cancel: " + job.title(), job::cancel));
        item.setMinWidth(USE_PREF_SIZE);
        return item;
    }
}
