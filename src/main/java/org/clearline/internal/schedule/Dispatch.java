package org.clearline.internal.schedule;

import java.util.BitSet;
import java.util.List;
import org.clearline.internal.support.Values;

/**
 * A whole horizon with its commitment fixed, and the multipliers that tie its hours' prices together.
 *
 * @param multipliers by hour
 */
record Dispatch(List<ScheduledHour> hours, List<Multipliers> multipliers) {
    /**
     * In $/MWh, the saving from one more MW of room. The first three are by unit and the last by store.
     *
     * @param up on the ramp from the hour before, which counts reserve
     * @param down on the ramp from the hour before
     * @param ceiling on output plus reserve in the first or last hour of a run
     * @param stored the worth of a MWh held at the end of the hour
     * @param noCharge the stores for which not charging is part of the commitment
     */
    record Multipliers(Values up, Values down, Values ceiling, Values stored, BitSet noCharge, BitSet noDischarge) {}

    double cost() {
        return hours.stream().mapToDouble(ScheduledHour::cost).sum();
    }
}
