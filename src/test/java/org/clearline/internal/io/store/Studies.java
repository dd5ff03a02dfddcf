package org.clearline.internal.io.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.tables.Position;
import org.clearline.internal.learn.LineClassifier;
import org.clearline.internal.learn.Perceptron;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Outage;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.study.compare.Answer;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Mismatch;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.support.Values;

/** A small study that uses every field of the stored format. */
final class Studies {
    private Studies() {}

    static SavedStudy full() {
        Grid grid = new Grid(
                "Zürich",
                50,
                List.of(
                        new Bus(7, "Nord", Bus.Kind.SLACK, 0, 0, 1, 380),
                        new Bus(8, "", Bus.Kind.GENERATOR, 0.1, 2, 2, 220),
                        new Bus(9, "Süd", Bus.Kind.LOAD, 150, 0, 2, 110),
                        new Bus(20, "", Bus.Kind.ISOLATED, 5, 0, 3, 0)),
                List.of(
                        Branch.line(0, 1, 0.1, 0),
                        new Branch(1, 2, -0.2, 1.05, 3, 80, -30, 20, true),
                        Branch.line(0, 2, 0, 90)),
                List.of(
                        new Unit(0, "Coal", 10, Double.POSITIVE_INFINITY, 40, true, new Offer.Quadratic(0.01, 20, 5)),
                        Unit.at(
                                1,
                                -5,
                                100,
                                new Offer.Piecewise(List.of(new Offer.Point(0, 1), new Offer.Point(50, 900)))),
                        new Unit(2, "", 0, 30, 0, false, Offer.MISSING)),
                List.of(new DcLine(0, 2, -10, 15, 1, 0.02, true, Offer.linear(0.5))));
        Configuration opening = Configuration.of(grid);
        Configuration windy = new Configuration(
                "Windy",
                Values.of(1, 2, 3, 4),
                List.of(UnitState.ON, new UnitState.Pinned(12.5), UnitState.OFF),
                List.of(new Renewable("Wind", 1, 30, 0.2, true)));
        List<Branch> branches = new ArrayList<>(grid.branches());
        branches.set(0, branches.get(0).withInService(false));
        SavedStudy.State changed =
                new SavedStudy.State(grid.withBranches(branches), windy, 1.1, Rules.NONE.withLostLoadAt(9000));
        return new SavedStudy(
                new OpenedCase(grid, opening, List.of("A notice.")),
                changed,
                List.of(new RankedConfiguration(1, windy, 400, 17, "2030-01-01 16:00", List.of(0))),
                new ComparisonSettings(0.1, Long.MAX_VALUE, 50, 400),
                Map.of(0, new Position(1.5, -2), 2, new Position(0, 1e-9)),
                Optional.of(new SavedStudy.State(grid, opening, 1, Rules.NONE)),
                Optional.of(
                        new SavedStudy.Results(changed, comparison(Ratings.id(1), LineClassifier.everyRating(grid)))));
    }

    /** The same under every rule, with a limit that binds after an outage. */
    static SavedStudy secure() {
        SavedStudy plain = full();
        Interfaces interfaces =
                new Interfaces(List.of(new Interfaces.Interface("Süd", List.of(3, -2), Double.NEGATIVE_INFINITY, 140)));
        Reserves reserves = new Reserves(
                List.of(new Reserves.Zone("All", 20, List.of(0, 1))),
                List.of(new Reserves.Bid(0, 2.5, Double.POSITIVE_INFINITY), new Reserves.Bid(1, 0, 15)));
        Rules rules = plain.current()
                .rules()
                .withOverloadsAt(2000)
                .with(new Contingencies(
                        List.of(new Outage("Storm", List.of(0, 2), false), new Outage("", List.of(), true)), 1.2))
                .with(interfaces)
                .with(reserves)
                .with(new Losses(Values.of(1, -2, 3)));
        SavedStudy.State state =
                new SavedStudy.State(plain.current().grid(), plain.current().configuration(), 1, rules);
        Limit.Id binding = new Limit.Id(Contingencies.KIND, 1, 0, -1);
        return new SavedStudy(
                plain.opened().defining(interfaces).defining(reserves),
                state,
                plain.configurations(),
                plain.settings(),
                plain.positions(),
                Optional.of(new SavedStudy.State(
                        state.grid(),
                        state.configuration(),
                        1,
                        Rules.NONE.with(Contingencies.N_MINUS_ONE).with(Losses.NOMINAL))),
                Optional.of(new SavedStudy.Results(state, comparison(binding, List.of(binding)))));
    }

    /** A network of one input, one layer and one output, in the first version of its binary form. */
    private static Perceptron network() {
        ByteBuffer bytes = ByteBuffer.allocate(52).putInt(1);
        bytes.putInt(1).putInt(2).putDouble(150).putDouble(0.1);
        bytes.putInt(1).putInt(1).putFloat(-0.5f).putFloat(2);
        return Perceptron.fromBytes(bytes.putInt(1).putInt(0).array());
    }

    private static ComparisonResult comparison(Limit.Id binding, List<Limit.Id> outputs) {
        Answer optimal =
                new Answer(Answer.Status.OPTIMAL, Values.of(1, 2, 3), Values.of(20.5), Map.of(binding, -4.0), 2, true);
        Answer unchecked = new Answer(Answer.Status.UNCHECKED, Values.of(3, 2, 1), Values.of(19), Map.of(), 0, false);
        Answer infeasible = new Answer(Answer.Status.INFEASIBLE, Values.EMPTY, Values.EMPTY, Map.of(), 0, false);
        List<ScenarioComparison> scenarios = new ArrayList<>();
        scenarios.add(new ScenarioComparison(
                3, Answer.NOT_RUN, unchecked, infeasible, List.of(), List.of(), Mismatch.NONE, Mismatch.NONE));
        for (Mismatch.Cause cause : List.of(
                Mismatch.Cause.MISSED_LINE,
                Mismatch.Cause.INVENTED_LINE,
                Mismatch.Cause.UNIT_PAST_LIMIT,
                Mismatch.Cause.UNIT_HELD,
                Mismatch.Cause.SINGULAR)) {
            scenarios.add(new ScenarioComparison(
                    3 + scenarios.size(),
                    optimal,
                    unchecked,
                    optimal,
                    List.of(binding.onSide(-1)),
                    List.of(Ratings.id(2).onSide(1)),
                    cause.namesALimit()
                            ? new Mismatch(1.5, 2, 0.25, 0, cause, Optional.of(Ratings.id(1)), -1)
                            : new Mismatch(1.5, 2, 0.25, 0, cause, Optional.empty(), 1),
                    Mismatch.NONE));
        }
        List<Score> scores = Stream.of(ComparedMethod.OPF, ComparedMethod.PAPER, ComparedMethod.CERTIFIED)
                .map(method -> new Score(
                        method, 5, 0.9, 1.5, 0.25, 0.8, 0.7, 0.6, -3, Values.of(0, 7, 0), Double.NaN, 1, 2e-5))
                .toList();
        return new ComparisonResult(
                new ComparisonSettings(0.05, -1, 2, 8),
                scenarios,
                scores,
                new Misidentification(0, 2),
                new Misidentification(10, 5),
                1,
                Values.of(0.7, 0.1),
                new LineClassifier(network(), outputs),
                List.of("Few samples."));
    }
}
