package org.clearline.internal.io.store;

import java.util.List;
import java.util.Objects;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.UnitState;

/** A configuration as a study file holds it. The component names are the format: change none. */
record StoredConfiguration(String name, List<Double> loadMw, List<UnitForm> units, List<RenewableForm> renewables) {
    static StoredConfiguration of(Configuration it) {
        return new StoredConfiguration(
                it.name(),
                Stored.list(it.loadMw()),
                Stored.each(it.units(), UnitForm::of),
                Stored.each(it.renewables(), RenewableForm::of));
    }

    Configuration restore(Grid grid) {
        Stored.check(loadMw.size() == grid.buses().size()
                && units.size() == grid.units().size());
        Stored.check(loadMw.stream().allMatch(Double::isFinite));
        return new Configuration(
                name,
                Stored.values(loadMw),
                Stored.each(units, UnitForm::restore),
                Stored.each(renewables, renewable -> renewable.restore(grid)));
    }

    record UnitForm(String state, double mw) {
        static UnitForm of(UnitState state) {
            if (state instanceof UnitState.Pinned pinned) {
                return new UnitForm("pinned", pinned.mw());
            }
            return new UnitForm(state instanceof UnitState.On ? "on" : "off", 0);
        }

        UnitState restore() {
            return switch (state) {
                case "on" -> UnitState.ON;
                case "off" -> UnitState.OFF;
                case "pinned" -> new UnitState.Pinned(mw);
                default -> throw new IllegalArgumentException(state);
            };
        }
    }

    record RenewableForm(String name, int bus, double nominalMw, double sigma, boolean curtailable) {
        static RenewableForm of(Renewable it) {
            return new RenewableForm(it.name(), it.bus(), it.nominalMw(), it.sigma(), it.curtailable());
        }

        Renewable restore(Grid grid) {
            return new Renewable(name, Objects.checkIndex(bus, grid.buses().size()), nominalMw, sigma, curtailable);
        }
    }
}
