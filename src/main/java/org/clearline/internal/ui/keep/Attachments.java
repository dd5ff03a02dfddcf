package org.clearline.internal.ui.keep;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.tables.CaseOffers;
import org.clearline.internal.io.tables.CoordinatesTable;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;

/** Adds to the open case what its file lacks: offers and coordinates. */
public final class Attachments {

    private final Workspace workspace;
    private final OpenWork work;
    private final Job reading;

    Attachments(Workspace workspace, OpenWork work) {
        this.workspace = workspace;
        this.work = work;
        reading = workspace.jobs().create("Reading the table");
    }

    public void attachOffers() {
        workspace
                .dialogs()
                .chooseOpen("Attach a table of offers", FileType.TEXT_TABLE)
                .ifPresent(this::attachOffers);
    }

    public void useSyntheticOffers() {
        giveOffers("Use synthetic offers", CaseOffers::synthetic);
    }

    public void loadCoordinates() {
        workspace
                .dialogs()
                .chooseOpen("Load bus coordinates", FileType.TEXT_TABLE)
                .ifPresent(this::loadCoordinates);
    }

    /** Whether a file is surely a table and not a case. */
    static boolean isTable(Path file) {
        return FileType.of("", "csv", "tsv").matches(file);
    }

    /** Asks what a table holds, and attaches it. */
    void attachEither(Path file) {
        workspace
                .dialogs()
                .ask(
                        "What does " + file.getFileName() + " hold?",
                        "A profile of load is opened from the Commitment view instead, and hubs from the Edit menu.",
                        "Bus coordinates",
                        "Offers")
                .ifPresent(answer -> {
                    if (answer == 0) {
                        loadCoordinates(file);
                    } else {
                        attachOffers(file);
                    }
                });
    }

    private void attachOffers(Path file) {
        giveOffers("Attach offers", opened -> CaseOffers.attach(opened, file));
    }

    private void loadCoordinates(Path file) {
        Grid grid = workspace.document().grid();
        reading.start(run -> CoordinatesTable.read(file, grid), table -> {
            work.place(table.positions());
            workspace
                    .jobs()
                    .say("Placed " + table.positions().size() + " buses from " + file.getFileName() + ". "
                            + String.join(" ", table.notices()));
        });
    }

    private void giveOffers(String name, UnaryOperator<OpenedCase> give) {
        Document document = workspace.document();
        Inputs original = document.opened().get();
        OpenedCase opened = new OpenedCase(
                original.grid().withUnits(document.grid().units()),
                original.configuration(),
                document.notices().get());
        reading.start(run -> give.apply(opened), offered -> {
            UnaryOperator<Inputs> change =
                    now -> now.withGrid(now.grid().withUnits(offered.grid().units()));
            document.edit(name, change, offered.notices());
            workspace
                    .jobs()
                    .say(offered.notices().stream()
                            .filter(it -> !opened.notices().contains(it))
                            .collect(Collectors.joining(" ")));
        });
    }
}
