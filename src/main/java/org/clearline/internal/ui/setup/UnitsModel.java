package org.clearline.internal.ui.setup;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;

/** The units of the left panel, with no window. */
final class UnitsModel {
    private final Document document;
    private final ObservableValue<ClearedScenario> outcome;
    private final ReadOnlyObjectWrapper<List<Integer>> order = new ReadOnlyObjectWrapper<>(List.of());

    UnitsModel(Document document, Results results) {
        this.document = document;
        outcome = Bindings.createObjectBinding(
                () -> choose(results),
                results.scenarios().shown(),
                results.nominal().outcome(),
                results.runner().stale());
        document.onOpen(this::arrange);
        document.inputs().addListener((property, was, is) -> {
            // A unit that is switched keeps its row, which may be under the pointer.
            if (!was.configuration().name().equals(is.configuration().name())
                    || !was.configuration().loadMw().equals(is.configuration().loadMw())) {
                arrange();
            }
        });
        arrange();
    }

    /** Unit indices, with those first that ran when the case was opened or the configuration chosen. */
    ReadOnlyObjectProperty<List<Integer>> order() {
        return order.getReadOnlyProperty();
    }

    /** Whose outputs are listed: the scenario on show, unless that is stale and so may have other units running. */
    ObservableValue<ClearedScenario> outcome() {
        return outcome;
    }

    /** Which scenario that is. The configuration's name, just above, already gives a scheduled hour's time. */
    ObservableValue<String> caption() {
        return outcome.map(it -> it.gap().isPresent()
                ? "As scheduled"
                : it.compared().isEmpty()
                                && ScheduleWork.timeOf(it.configuration()).isPresent()
                        ? "Cleared alone"
                        : it.title());
    }

    ObservableValue<String> running() {
        return document.inputs().map(now -> {
            int units = now.grid().units().size();
            return IntStream.range(0, units)
                            .filter(now.configuration()::isRunning)
                            .count() + " OF " + units + " UNITS ON";
        });
    }

    double outputMw(int unit) {
        Values output = outcome.getValue().readings().outputMw();
        return unit < output.size() ? output.get(unit) : Double.NaN;
    }

    private static ClearedScenario choose(Results results) {
        ClearedScenario nominal = results.nominal().outcome().get();
        return results.showsStale() ? nominal : results.shown();
    }

    private void arrange() {
        Configuration configuration = document.inputs().get().configuration();
        order.set(IntStream.range(0, configuration.units().size())
                .boxed()
                .sorted(Comparator.comparing(unit -> !configuration.isRunning(unit)))
                .toList());
    }
}
