package org.clearline.internal.ui.risk;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.Payoff;
import org.clearline.internal.io.store.SavedScheduleRisk;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.plot.Chart;

/**
 * One position, or with none the whole portfolio, and what a run gave for it.
 *
 * @param place among the run's payoffs; -1 if it has not been valued as it now is
 */
record PositionRow(Optional<Portfolio.Position> position, Optional<Valuation> run, int place) {
    static final String ALL = "Portfolio";

    /** The portfolio first, then each position; none where there are no positions. */
    static List<PositionRow> of(Portfolio portfolio, Optional<Valuation> run) {
        int count = portfolio.positions().size();
        List<Integer> places = run.map(it -> it.places(portfolio)).orElse(Collections.nCopies(count + 1, -1));
        return count == 0
                ? List.of()
                : Stream.concat(
                                Stream.of(new PositionRow(Optional.empty(), run, places.get(count))),
                                IntStream.range(0, count)
                                        .mapToObj(i -> new PositionRow(
                                                Optional.of(
                                                        portfolio.positions().get(i)),
                                                run,
                                                places.get(i))))
                        .toList();
    }

    String name() {
        return position.map(Portfolio.Position::name).orElse(ALL);
    }

    /** Empty too if no scenario had prices. */
    Optional<Payoff> payoff() {
        return run.filter(it -> place >= 0)
                .map(it -> it.summary().payoffs().of(place))
                .filter(it -> it.distribution().count() > 0);
    }

    Optional<SavedScheduleRisk.Paid> paid() {
        return run.filter(it -> payoff().isPresent() && place < it.paid().size())
                .map(it -> it.paid().get(place));
    }

    Optional<Chart> distribution() {
        return payoff().map(it -> run.orElseThrow().distribution(name(), it));
    }

    Optional<Chart> tail() {
        return payoff().map(it -> run.orElseThrow().tail(name(), it));
    }
}
