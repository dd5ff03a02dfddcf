package org.clearline.internal.ui.commit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.commit.CommittedHour;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.io.profiles.CommitmentFiles;
import org.clearline.internal.ui.table.Column;

/** The columns of configurations and of hours, for the window and the report. */
final class CommitColumns {
    static final Column<CommittedHour> LOAD = Column.number("Load (MW)", 0, CommittedHour::loadMw);
    static final Column<CommittedHour> SHED = ofCommitted("Shed (MW)", 1, CommittedHour.Committed::shedMw);
    static final Column<CommittedHour> CURTAILED =
            ofCommitted("Curtailed (MW)", 1, CommittedHour.Committed::curtailedMw);
    static final Column<CommittedHour> OVERLOAD = ofCommitted("Overload (MW)", 1, CommittedHour.Committed::overloadMw);

    private CommitColumns() {}

    static List<Column<RankedConfiguration>> configurations() {
        return List.of(
                Column.id("Rank", RankedConfiguration::rank),
                Column.number("Hours", 0, RankedConfiguration::hours),
                Column.id("On", it -> it.unitsOn().size()),
                Column.<RankedConfiguration>id("Marginal", it -> it.freeUnits().size())
                        .writtenAs("Free"),
                Column.number("Load (MW)", 0, it -> it.configuration().loadMw().sum()),
                Column.text("Typical hour", RankedConfiguration::time).writtenAs("Real hour"),
                Column.<RankedConfiguration>text(
                                "Marginal units", it -> CommitmentFiles.unitNumbers(it.freeUnits().stream()))
                        .writtenAs("Free units"),
                Column.text("Units on", it -> CommitmentFiles.unitNumbers(it.unitsOn().stream())));
    }

    static List<Column<CommittedHour>> hours() {
        return List.of(
                Column.id("Hour", CommittedHour::number),
                Column.text("Time", CommittedHour::time),
                Column.text("Status", it -> it.outcome().status().replace('_', ' ')),
                LOAD,
                Column.number("Wind, sun (MW)", 0, CommittedHour::renewableMw),
                ofCommitted("Cost ($/h)", 0, CommittedHour.Committed::cost),
                Column.text("Units on, or why none", CommitColumns::unitsOrReason),
                SHED,
                CURTAILED,
                OVERLOAD);
    }

    private static Column<CommittedHour> ofCommitted(
            String title, int decimals, ToDoubleFunction<CommittedHour.Committed> figure) {
        return Column.number(
                title, decimals, it -> it.committed().map(figure::applyAsDouble).orElse(Double.NaN));
    }

    private static String unitsOrReason(CommittedHour hour) {
        return hour.outcome() instanceof CommittedHour.Uncommitted none
                ? none.explanation()
                : CommitmentFiles.unitNumbers(
                        hour.committed().orElseThrow().unitsOn().stream().boxed());
    }
}
