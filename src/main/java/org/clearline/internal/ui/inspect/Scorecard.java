package org.clearline.internal.ui.inspect;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Words;

/** The scores that decide between the three methods, small enough for the inspector. */
final class Scorecard {
    private static final Map<Measure, String> ROWS = new EnumMap<>(Map.of(
            Measure.EXACT, "Exact",
            Measure.LMP_ERROR, "Worst $/MWh",
            Measure.DISPATCH_ERROR, "Worst MW",
            Measure.GAP, "Worst gap, $/h",
            Measure.TIME, "Time, ms"));

    /** Written in full, such a figure would cut the names of the rows. */
    private static final double TOO_WIDE = 1e6;

    private Scorecard() {}

    static void fill(PageBuilder sheet, ComparisonResult result, boolean stale) {
        sheet.heading(Term.SAMPLES.phrase("Scorecard of "
                + NumberText.fixed(result.feasible().size(), 0) + " test scenarios" + (stale ? " (stale)" : "")));
        List<List<Phrase>> rows = new ArrayList<>();
        rows.add(row(Phrase.of(""), result, score -> header(score.method())));
        ROWS.forEach(
                (measure, name) -> rows.add(row(measure.term().phrase(name), result, score -> cell(measure, score))));
        sheet.add(new Page.Scores(rows));
        if (result.infeasible() > 0) {
            sheet.note(Term.INFEASIBLE.phrase(result.infeasible() + " more " + (result.infeasible() == 1 ? "is" : "are")
                    + " infeasible and not scored."));
        }
        result.notices().forEach(notice -> sheet.note(Words.onScreen(notice)));
    }

    private static List<Phrase> row(Phrase name, ComparisonResult result, Function<Score, Phrase> cell) {
        return Stream.concat(Stream.of(name), result.scorecard().stream().map(cell))
                .toList();
    }

    private static Phrase header(ComparedMethod method) {
        Term term = switch (method) {
            case OPF -> Term.OPF;
            case PAPER -> Term.ITS;
            case CERTIFIED -> Term.CERTIFIED;
        };
        return term.phrase(Trace.of(method).title());
    }

    static Phrase cell(Measure measure, Score score) {
        Phrase cell = Phrase.of(
                Math.abs(measure.of(score)) >= TOO_WIDE
                        ? NumberText.scientific(measure.of(score))
                        : measure.shown(score));
        return measure == Measure.EXACT ? cell.in(score.exactShare() < 1 ? Tone.DANGER : Tone.GOOD) : cell;
    }
}
