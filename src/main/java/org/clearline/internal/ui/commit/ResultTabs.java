package org.clearline.internal.ui.commit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import org.clearline.internal.commit.CommittedHour;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NoticeList;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.DataTable;

/** The ranked configurations, every hour's commitment, and the notices. */
final class ResultTabs extends TabPane {

    private final CommitModel model;
    private boolean following;

    ResultTabs(Workspace workspace, CommitModel model) {
        this.model = model;
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getTabs()
                .addAll(
                        new Tab("Configurations", configurations(workspace)),
                        new Tab("Hours", hours(workspace)),
                        notices(workspace));
    }

    private DataTable<RankedConfiguration> configurations(Workspace workspace) {
        DataTable<RankedConfiguration> table =
                new DataTable<>(workspace, "configurations", CommitColumns.configurations());
        table.setAdvice("Press Commit to find this case's most frequent configurations.");
        table.addTools(Controls.label("Click one to put it in use in every view.", Styles.TEXT_MUTED));
        table.markStale(model.stale());
        TableView.TableViewSelectionModel<RankedConfiguration> selection =
                table.view().getSelectionModel();
        Runnable follow = () -> {
            following = true;
            table.setRows(workspace.document().ranking().get().configurations());
            Optional<RankedConfiguration> inUse = model.inUse().getValue();
            if (!inUse.equals(Optional.ofNullable(selection.getSelectedItem()))) {
                selection.clearSelection();
                inUse.ifPresent(selection::select);
            }
            following = false;
        };
        selection.setSelectionMode(SelectionMode.SINGLE);
        selection.selectedItemProperty().addListener((property, was, chosen) -> {
            if (chosen != null && !following) {
                model.choose(chosen);
            }
        });
        workspace.document().ranking().subscribe(all -> follow.run());
        model.inUse().subscribe(ranked -> follow.run());
        return table;
    }

    private DataTable<CommittedHour> hours(Workspace workspace) {
        DataTable<CommittedHour> table = new DataTable<>(workspace, "hours", CommitColumns.hours());
        table.showAfter(CommitColumns.LOAD, CommitColumns.OVERLOAD);
        table.showWhile(
                model.finished()
                        .map(it -> it.filter(run -> run.request().rules().allowsOverloads())
                                .isPresent()),
                CommitColumns.OVERLOAD);
        table.showAfter(CommitColumns.LOAD, CommitColumns.CURTAILED);
        table.showAfter(CommitColumns.LOAD, CommitColumns.SHED);
        table.showWhile(
                model.finished()
                        .map(it -> it.filter(run -> run.request().rules().shedsLoad())
                                .isPresent()),
                CommitColumns.SHED);
        table.showWhile(
                model.finished()
                        .map(it -> it.filter(run -> run.request().mapping().curtailable())
                                .isPresent()),
                CommitColumns.CURTAILED);
        table.markStale(model.hoursStale());
        table.setAdvice("Press Commit to see each hour's units and cost.");
        model.finished()
                .subscribe(finished ->
                        table.setRows(finished.map(it -> it.result().hours()).orElse(List.of())));
        return table;
    }

    private Tab notices(Workspace workspace) {
        NoticeList list =
                new NoticeList("commit-notices", "There is nothing to note about the profile or its commitment.");
        Tab tab = new Tab("", list);
        Runnable show = () -> {
            list.getItems().setAll(model.notices());
            tab.setText(list.title());
        };
        model.preview().subscribe(preview -> show.run());
        workspace.document().ranking().subscribe(ranking -> show.run());
        return tab;
    }
}
