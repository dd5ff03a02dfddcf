package org.clearline.internal.market;

import java.util.function.IntToDoubleFunction;
import org.clearline.internal.support.Values;

/**
 * One outcome of load and weather.
 *
 * @param number from 1; 0 is the nominal scenario
 * @param loadMw by bus, without shunts
 * @param renewableMw output available from each of the configuration's renewables
 */
public record Scenario(long number, Values loadMw, Values renewableMw) {
    /** Builds a scenario from its inputs: the loads of {@code buses} buses, then the renewables. */
    public static Scenario fromInputs(long number, int buses, int inputs, IntToDoubleFunction input) {
        return new Scenario(
                number,
                Values.generate(buses, input),
                Values.generate(inputs - buses, i -> input.applyAsDouble(buses + i)));
    }

    /** How many numbers make the scenario: its loads, then its renewables. */
    public int inputs() {
        return loadMw.size() + renewableMw.size();
    }

    public double input(int index) {
        return index < loadMw.size() ? loadMw.get(index) : renewableMw.get(index - loadMw.size());
    }
}
