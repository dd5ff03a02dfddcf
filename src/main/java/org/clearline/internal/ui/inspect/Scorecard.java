package org.clearline.internal.ui.inspect;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.help.Term;

/** The three methods' main scores, small enough for the inspector. */
final class Scorecard {
    private static final Map<Measure, String> ROWS = new EnumMap<>(Map.of(
            Measure.EXACT, "Exact",
            Measure.LMP_ERROR, "Worst $/MWh",
            Measure.DISPATCH_ERROR, "Worst MW",
            Measure.FIRST_GUESS, "First guess",
            Measure.TIME, "Time, ms",
            Measure.REVENUE, "Revenue met",
            Measure.RECOVERY, "Cost recovery"));

    private Scorecard() {}

    static void fill(PageBuilder sheet, ComparisonResult result) {
        sheet.heading(Term.SAMPLES.label(
                "Scorecard of " + NumberText.fixed(result.feasible().size(), 0) + " test scenarios"));
        GridPane grid = new GridPane();
        grid.setId("scorecard");
        grid.getStyleClass().add("facts");
        ColumnConstraints names = new ColumnConstraints();
        names.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().add(names);
        grid.addColumn(0, new Label());
        ROWS.forEach((measure, name) -> grid.addColumn(0, measure.term().label(name)));
        for (Score score : result.scorecard()) {
            ColumnConstraints figures = new ColumnConstraints();
            figures.setHalignment(HPos.RIGHT);
            figures.setMinWidth(Region.USE_PREF_SIZE);
            int column = grid.getColumnConstraints().size();
            grid.getColumnConstraints().add(figures);
            grid.addColumn(column, header(score.method()));
            ROWS.keySet().forEach(measure -> grid.addColumn(column, cell(measure, score)));
        }
        sheet.add(grid);
        if (result.infeasible() > 0) {
            sheet.add(Term.INFEASIBLE.explain(Controls.note(result.infeasible() + " more "
                    + (result.infeasible() == 1 ? "is" : "are") + " infeasible and not scored.")));
        }
        result.notices().forEach(sheet::note);
    }

    private static Node header(ComparedMethod method) {
        VBox box = switch (method) {
            case OPF -> new VBox(Term.OPF.label());
            case PAPER -> new VBox(Term.PAPER.label("Paper"), Controls.label("unchecked", Styles.WARNING, "tiny"));
            case CERTIFIED -> new VBox(Term.CERTIFIED.label("Certified"));
        };
        box.setAlignment(Pos.TOP_RIGHT);
        return box;
    }

    private static Label cell(Measure measure, Score score) {
        Label cell = Controls.label(measure.shown(score));
        if (measure == Measure.EXACT) {
            cell.getStyleClass().addAll(Styles.TEXT_BOLD, score.exactShare() < 1 ? Styles.DANGER : Styles.SUCCESS);
        }
        return cell;
    }
}
