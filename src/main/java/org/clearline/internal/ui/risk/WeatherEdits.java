package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.Named;

/** Changes to the wind and solar of the present hour. Each can be undone; a bad value throws {@link InputException}. */
final class WeatherEdits {
    private static final double USUAL_MW = 100;

    private final Document document;

    WeatherEdits(Document document) {
        this.document = document;
    }

    static double sigma(double percent) {
        if (percent < 0 || percent > 100) {
            throw new InputException("Give a volatility from 0 to 100%.");
        }
        return percent / 100;
    }

    List<Renewable> sources() {
        return document.inputs().get().configuration().renewables();
    }

    /** Adds a source, as the last, at the first bus in service and with the usual volatility of its kind. */
    void add(Assignment.Role role) {
        Grid grid = document.grid();
        int bus = IntStream.range(0, grid.buses().size())
                .filter(it -> grid.buses().get(it).inService())
                .findFirst()
                .orElse(0);
        String name = Named.unused(
                role == Assignment.Role.WIND ? "Wind" : "Solar",
                sources().stream().map(Renewable::name).toList());
        set(
                "Add " + name,
                Stream.concat(
                                sources().stream(),
                                Stream.of(new Renewable(name, bus, USUAL_MW, role.usualSigma(), true)))
                        .toList());
    }

    void remove(List<Integer> places) {
        set(
                "Remove wind or solar",
                IntStream.range(0, sources().size())
                        .filter(i -> !places.contains(i))
                        .mapToObj(sources()::get)
                        .toList());
    }

    void setSigma(List<Integer> places, double sigma) {
        change(places, it -> it.withSigma(sigma));
    }

    void setMw(List<Integer> places, double mw) {
        if (mw < 0) {
            throw new InputException("Give a forecast of 0 MW or more.");
        }
        Magnitude.POWER.checked("The forecast", mw);
        change(places, it -> new Renewable(it.name(), it.bus(), mw, it.sigma(), it.curtailable()));
    }

    void setBus(List<Integer> places, double number) {
        int bus = RiskModel.busNumbered(document.grid(), number);
        if (!document.grid().buses().get(bus).inService()) {
            throw new InputException("That bus is out of service.");
        }
        change(places, it -> new Renewable(it.name(), bus, it.nominalMw(), it.sigma(), it.curtailable()));
    }

    void setCurtailable(List<Integer> places, boolean curtailable) {
        change(places, it -> new Renewable(it.name(), it.bus(), it.nominalMw(), it.sigma(), curtailable));
    }

    private void change(List<Integer> places, UnaryOperator<Renewable> change) {
        set(
                "Change wind or solar",
                IntStream.range(0, sources().size())
                        .mapToObj(i -> places.contains(i)
                                ? change.apply(sources().get(i))
                                : sources().get(i))
                        .toList());
    }

    private void set(String step, List<Renewable> next) {
        document.edit(step, now -> {
            Configuration changed = now.configuration().withRenewables(next);
            return now.withConfiguration(
                    changed.nominal().equals(now.configuration().nominal())
                            ? changed
                            : KeptRanking.withEditedLoads(changed, changed.loadMw()));
        });
    }
}
