package org.clearline.internal.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.SyntheticOffers;
import org.clearline.internal.io.cases.Conventions;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.support.InputException;

/** Gives a case offers that its file does not have, and says so in its notices. */
public final class CaseOffers {
    private CaseOffers() {}

    /** The case with the offers of an {@link OffersTable}. */
    public static OpenedCase attach(OpenedCase opened, Path table) {
        OffersTable offers = OffersTable.read(table, opened.grid());
        return with(opened, offers.grid(), offers.notices());
    }

    /** The case with {@link SyntheticOffers}. */
    public static OpenedCase synthetic(OpenedCase opened) {
        Grid grid = opened.grid();
        if (grid.units().isEmpty()) {
            throw new InputException(grid.name() + " has no units, so there is nothing to give offers to.");
        }
        String notice = "The offers are synthetic, and so are the unit limits: Pmax is each unit's output in the file"
                + " plus 100 MW, and Pmin is "
                + (SyntheticOffers.dropsMinimums(grid) ? "0, since the load is small." : "20% of that.");
        return with(opened, SyntheticOffers.apply(grid), List.of(notice));
    }

    private static OpenedCase with(OpenedCase opened, Grid grid, List<String> added) {
        List<String> notices = new ArrayList<>(opened.notices());
        notices.removeAll(Conventions.of(opened.grid()));
        notices.addAll(Conventions.of(grid));
        notices.addAll(added);
        return new OpenedCase(
                grid,
                opened.configuration(),
                notices.stream().distinct().toList(),
                opened.rules(),
                opened.defined(),
                opened.hubs());
    }
}
