package org.clearline.internal.ui.inspect;

import java.util.Optional;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.Names;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;

/** What the inspector says, with no window: it explains the selection, or else sums up the scenario. */
final class InspectorModel {
    private final Workspace workspace;
    private final Results results;

    InspectorModel(Workspace workspace, Results results) {
        this.workspace = workspace;
        this.results = results;
    }

    Page page() {
        ClearedScenario shown = results.shown();
        Grid grid = shown.grid();
        PageBuilder sheet = new PageBuilder(grid);
        Optional<Element> selected = workspace.selection().element().get();
        if (selected.isEmpty()) {
            Overview.fill(sheet, workspace.document(), results);
            return new Page(shown.compared().isPresent() ? "Summary" : shown.title(), "", sheet.items());
        }
        Element element = selected.get();
        if (shown.compared().isPresent()) {
            sheet.heading(Term.SCENARIO.phrase(results.caption()));
        }
        switch (element.kind()) {
            case BUS -> BusPage.fill(sheet, results, element.index());
            case BRANCH ->
                BranchPage.fill(
                        sheet,
                        results,
                        element.index(),
                        workspace.riskBindingShare().get());
            case UNIT -> UnitPage.fill(sheet, results, element.index());
            case LIMIT -> LimitPage.fill(sheet, results, element);
            case DC_LINE -> DcLinePage.fill(sheet, results, element.index());
        }
        return new Page(element.title(grid), nameOf(element, grid), sheet.items());
    }

    private static String nameOf(Element element, Grid grid) {
        return switch (element.kind()) {
            case BUS -> grid.buses().get(element.index()).name();
            case UNIT -> Names.nameAndFuel(grid.units().get(element.index()));
            case BRANCH, DC_LINE, LIMIT -> "";
        };
    }
}
