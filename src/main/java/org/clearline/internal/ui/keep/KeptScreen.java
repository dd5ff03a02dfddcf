package org.clearline.internal.ui.keep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedScreen;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Selection;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Scenarios;

/** Takes down where the user is in the window, and goes back there. */
final class KeptScreen {
    private KeptScreen() {}

    static SavedScreen snapshot(Workspace workspace, Scenarios scenarios) {
        Selection selection = workspace.selection();
        return new SavedScreen(
                workspace.document().viewWork().choices().snapshot(),
                selection.element().get().map(KeptScreen::saved).stream().toList(),
                selection.marked().get().stream().sorted().toList(),
                scenarios.tested().stream()
                        .filter(scenarios::isChosen)
                        .map(it -> it.number())
                        .toList());
    }

    static void restore(SavedScreen screen, Workspace workspace, Scenarios scenarios) {
        Grid grid = workspace.document().grid();
        scenarios.tested().stream()
                .filter(it -> screen.scenario().contains(it.number()))
                .findFirst()
                .ifPresent(it -> scenarios.show(it.number()));
        workspace
                .selection()
                .mark(screen.marked().stream()
                        .filter(bus -> isIn(grid.buses(), bus))
                        .toList());
        screen.selected().stream()
                .findFirst()
                .flatMap(it -> element(it, grid))
                .ifPresent(workspace.selection()::select);
        workspace.document().viewWork().choices().open(screen.choices());
    }

    private static SavedScreen.Selected saved(Element element) {
        String kind = element.kind().name();
        return element.limit()
                .map(it -> new SavedScreen.Selected(kind, it.branch(), it.name(), it.outage()))
                .orElseGet(() -> new SavedScreen.Selected(kind, element.index(), "", List.of()));
    }

    private static Optional<Element> element(SavedScreen.Selected saved, Grid grid) {
        int index = saved.index();
        return Stream.of(Element.Kind.values())
                .filter(kind -> kind.name().equals(saved.kind()))
                .findFirst()
                .filter(kind -> switch (kind) {
                    case BUS -> isIn(grid.buses(), index);
                    case BRANCH -> isIn(grid.branches(), index);
                    case UNIT -> isIn(grid.units(), index);
                    case DC_LINE -> isIn(grid.dcLines(), index);
                    case LIMIT ->
                        (index == -1 || isIn(grid.branches(), index))
                                && saved.outage().stream().allMatch(lost -> isIn(grid.branches(), lost));
                })
                .map(kind -> kind == Element.Kind.LIMIT
                        ? Element.of(new Target.OfLimit(saved.name(), index, saved.outage()))
                        : new Element(kind, index));
    }

    private static boolean isIn(List<?> list, int index) {
        return index >= 0 && index < list.size();
    }
}
