package org.clearline.internal.ui.keep;

import org.clearline.internal.io.cases.MatpowerWriter;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;

/** Saves the case, as the user has changed it, for other programs. */
public final class CaseSaver {
    private static final FileType MATPOWER = FileType.of("MATPOWER case", "m");

    private final Workspace workspace;
    private final Job saving;

    public CaseSaver(Workspace workspace) {
        this.workspace = workspace;
        saving = workspace.jobs().create("Saving the case");
    }

    public void saveAs() {
        Inputs inputs = workspace.document().inputs().get();
        String name = inputs.grid().name().replaceAll("\\W+", "_") + "_edited.m";
        workspace
                .dialogs()
                .chooseSave("Save the case as a MATPOWER file", name, MATPOWER)
                .ifPresent(path -> saving.start(
                        run -> MatpowerWriter.write(path, inputs.grid(), inputs.scaled(), inputs.rules()),
                        notices -> workspace.jobs().say("Saved " + path + ". " + String.join(" ", notices))));
    }
}
