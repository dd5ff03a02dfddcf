package org.clearline.internal.ui.charts;

import java.util.Optional;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.ImageSize;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Export;
import org.clearline.internal.ui.model.Selection;
import org.clearline.internal.ui.model.Workspace;

/** Ties figures to the workspace: to its shared selection, and to what "Export all" writes. */
public final class Links {
    private Links() {}

    /** What stands for the selected element in a figure of this grid. A unit is shown by its bus. */
    public static Optional<Target> selected(Selection selection, Grid grid) {
        return selection.element().get().flatMap(element -> {
            int index = element.index();
            return switch (element.kind()) {
                case BUS -> index < grid.buses().size() ? Optional.of(new Target.OfBus(index)) : Optional.empty();
                case BRANCH ->
                    index < grid.branches().size() ? Optional.of(new Target.OfBranch(index)) : Optional.empty();
                case DC_LINE ->
                    index < grid.dcLines().size() ? Optional.of(new Target.OfDcLine(index)) : Optional.empty();
                case LIMIT -> element.limit().map(Target.class::cast);
                case UNIT ->
                    index < grid.units().size()
                            ? Optional.of(
                                    new Target.OfBus(grid.units().get(index).bus()))
                            : Optional.empty();
            };
        });
    }

    /** Selects a bus, branch, DC line or limit; a scenario is not part of the selection. */
    public static void select(Selection selection, Target target) {
        if (target instanceof Target.OfBus bus) {
            selection.select(Element.bus(bus.bus()));
        } else if (target instanceof Target.OfBranch branch) {
            selection.select(Element.branch(branch.branch()));
        } else if (target instanceof Target.OfDcLine line) {
            selection.select(Element.dcLine(line.line()));
        } else if (target instanceof Target.OfLimit limit) {
            selection.select(Element.of(limit));
        }
    }

    /** Has "Export all" write a view's figure as PNG and as SVG, laid out at this size. */
    public static void register(Workspace workspace, String fileStem, FigureView view, int width, int height) {
        for (ExportChoice.Format format : ExportChoice.Format.values()) {
            ExportChoice choice = new ExportChoice(format, ImageSize.sharp(width, height), PlotTheme.LIGHT);
            workspace
                    .exports()
                    .add(() -> view.figure()
                            .map(figure ->
                                    new Export(fileStem + format.extension(), file -> choice.write(file, figure))));
        }
    }
}
