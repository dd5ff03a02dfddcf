package org.clearline.internal.ui.keep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.cases.RtsFolder;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.tables.CoordinatesTable;
import org.clearline.internal.io.tables.Position;
import org.clearline.internal.support.InputException;

/** Adds to the case of an RTS-GMLC folder its coordinates, and what it brings for a schedule. */
final class RtsStudy {
    private RtsStudy() {}

    /** The case opens without either, with a notice of why. */
    static SavedStudy of(SavedStudy bare, RtsFolder folder) {
        OpenedCase opened = bare.opened();
        List<String> notices = new ArrayList<>(opened.notices());
        SavedSchedule schedule = SavedSchedule.NONE;
        Map<Integer, Position> positions = Map.of();
        try {
            schedule = SavedSchedule.of(folder);
        } catch (InputException e) {
            notices.add(
                    0,
                    "The folder's series and operating data were not read, so Schedule has only the profiles. "
                            + e.getMessage());
        }
        try {
            positions =
                    CoordinatesTable.read(folder.file("bus.csv"), opened.grid()).positions();
        } catch (InputException e) {
            notices.add("The buses are placed without coordinates. " + e.getMessage());
        }
        return new SavedStudy(
                new OpenedCase(opened.grid(), opened.configuration(), notices),
                bare.current(),
                bare.configurations(),
                bare.settings(),
                positions,
                bare.baseline(),
                bare.results(),
                bare.commitment(),
                bare.views().withSchedule(schedule));
    }
}
