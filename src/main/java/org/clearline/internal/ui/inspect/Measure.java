package org.clearline.internal.ui.inspect;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.table.Column;

/** A line of the scorecard. Those that tell right from wrong come first. */
public enum Measure {
    EXACT("Exact", "share", Term.EXACT),
    LMP_ERROR("Worst LMP error", "$/MWh", Term.MISMATCH),
    DISPATCH_ERROR("Worst dispatch error", "MW", Term.MISMATCH),
    GAP("Worst duality gap", "$/h", Term.STRONG_DUALITY),
    TIME("Time for a scenario", "ms", Term.TIME),
    FIRST_GUESS("First guess right", "share", Term.FIRST_GUESS),
    REVENUE("Revenue adequacy", "share", Term.REVENUE_ADEQUACY),
    RECOVERY("Cost recovery", "share", Term.COST_RECOVERY),
    DUALITY("Strong duality", "share", Term.STRONG_DUALITY),

    UPLIFT("Mean uplift", "$/h", Term.UPLIFT),
    FALLBACKS("Handed to OPF", "scenarios", Term.CERTIFIED),
    SCENARIOS("Scored", "scenarios", Term.SAMPLES);

    private final String title;
    private final String unit;
    private final Term term;

    Measure(String title, String unit, Term term) {
        this.title = title;
        this.unit = unit;
        this.term = term;
    }

    /** The scorecard's columns, for whichever comparison there is. */
    public static List<Column<Measure>> columns(Supplier<Optional<ComparisonResult>> result) {
        Function<ComparedMethod, Column<Measure>> column = method -> new Column.Numeric<>(
                Trace.of(method).label(),
                measure -> result.get().map(it -> measure.of(it.score(method))).orElse(Double.NaN),
                measure ->
                        result.get().map(it -> measure.shown(it.score(method))).orElse(""));
        return List.of(
                Column.text("Measure", Measure::title),
                Column.text("Unit", Measure::unit),
                column.apply(ComparedMethod.OPF),
                column.apply(ComparedMethod.PAPER).writtenAs("Paper, unchecked"),
                column.apply(ComparedMethod.CERTIFIED),
                Column.text("How to read it", Measure::caveat));
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    /** What keeps the figure from misleading; empty where it speaks for itself. */
    public String caveat() {
        return switch (this) {
            case GAP -> "Zero if optimal, and at times if wrong";
            case FIRST_GUESS -> "ITS repairs no wrong guess";
            case REVENUE -> "Wrong answers can pass too";
            case RECOVERY -> "The optimum can fail it too";
            case DUALITY -> "Wrong answers pass: see gap";
            case UPLIFT -> "Wrong prices can lower it";
            case EXACT, LMP_ERROR, DISPATCH_ERROR, TIME, FALLBACKS, SCENARIOS -> "";
        };
    }

    Term term() {
        return term;
    }

    /** NaN where the measure does not apply to the method. */
    public double of(Score score) {
        return switch (this) {
            case EXACT -> score.exactShare();
            case LMP_ERROR -> score.worstLmpError();
            case DISPATCH_ERROR -> score.worstDispatchErrorMw();
            case FIRST_GUESS -> score.firstGuessShare();
            case TIME -> 1000 * score.secondsPerScenario();
            case REVENUE -> score.revenueAdequacy();
            case RECOVERY -> score.costRecovery();
            case DUALITY -> score.strongDuality();
            case GAP -> score.worstDualityGap();
            case UPLIFT -> score.upliftByUnit().sum();
            case FALLBACKS -> score.method() == ComparedMethod.CERTIFIED ? score.fallbacks() : Double.NaN;
            case SCENARIOS -> score.scenarios();
        };
    }

    public String shown(Score score) {
        double value = of(score);
        if (Double.isNaN(value)) {
            return "";
        }
        if (unit.equals("share")) {
            return NumberText.percent(value);
        }
        if (Math.abs(value) <= Certificate.TOLERANCE) {
            return "0";
        }
        return Math.abs(value) >= 100
                ? NumberText.fixed(value, 0)
                : NumberText.significant(value, Math.abs(value) < 1 ? 2 : 3);
    }
}
