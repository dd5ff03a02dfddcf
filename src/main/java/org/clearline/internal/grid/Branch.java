package org.clearline.internal.grid;

import java.io.Serializable;

/**
 * A line or transformer, by MATPOWER's conventions.
 *
 * @param from index of the bus that positive flow leaves
 * @param to index of the bus that positive flow reaches
 * @param reactancePu may be negative; 0 is a bus tie
 * @param tap 0 means 1
 * @param ratingMw 0 means unlimited
 * @param minAngleDeg no limit at or below -360, or if both limits are 0
 * @param maxAngleDeg no limit at or above 360, or if both limits are 0
 * @param emergencyRatingMw the second rating in the file; 0 where it gives none
 * @param circuit tells parallel branches apart in RAW and CDF files; empty otherwise
 * @param resistancePu used only for losses; NaN where the file's cannot be read
 */
public record Branch(
        int from,
        int to,
        double reactancePu,
        double tap,
        double shiftDeg,
        double ratingMw,
        double minAngleDeg,
        double maxAngleDeg,
        boolean inService,
        double emergencyRatingMw,
        String circuit,
        double resistancePu)
        implements Serializable {

    /** A branch with no emergency rating, circuit identifier or resistance. */
    public Branch(
            int from,
            int to,
            double reactancePu,
            double tap,
            double shiftDeg,
            double ratingMw,
            double minAngleDeg,
            double maxAngleDeg,
            boolean inService) {
        this(from, to, reactancePu, tap, shiftDeg, ratingMw, minAngleDeg, maxAngleDeg, inService, 0, "", 0);
    }

    /** A plain line in service. */
    public static Branch line(int from, int to, double reactancePu, double ratingMw) {
        return new Branch(from, to, reactancePu, 0, 0, ratingMw, -360, 360, true);
    }

    public boolean isTie() {
        return reactancePu == 0;
    }

    /** Whether both join the same two buses, either way round. */
    boolean isParallelTo(Branch other) {
        return (from == other.from && to == other.to) || (from == other.to && to == other.from);
    }

    /** Flow for each radian of angle difference; infinite for a tie. */
    public double mwPerRadian(double baseMva) {
        return baseMva / (reactancePu * (tap == 0 ? 1 : tap));
    }

    /** The least from-to flow that the rating and the angle limits allow. */
    public double minFlowMw(double baseMva) {
        return Math.max(-thermalMw(), angleBoundMw(baseMva, -1));
    }

    /** The greatest from-to flow that the rating and the angle limits allow. */
    public double maxFlowMw(double baseMva) {
        return Math.min(thermalMw(), angleBoundMw(baseMva, 1));
    }

    public Branch withInService(boolean closed) {
        return new Branch(
                from,
                to,
                reactancePu,
                tap,
                shiftDeg,
                ratingMw,
                minAngleDeg,
                maxAngleDeg,
                closed,
                emergencyRatingMw,
                circuit,
                resistancePu);
    }

    public Branch withRatingMw(double rating) {
        return new Branch(
                from,
                to,
                reactancePu,
                tap,
                shiftDeg,
                rating,
                minAngleDeg,
                maxAngleDeg,
                inService,
                emergencyRatingMw,
                circuit,
                resistancePu);
    }

    public Branch withEmergencyRatingMw(double rating) {
        return new Branch(
                from,
                to,
                reactancePu,
                tap,
                shiftDeg,
                ratingMw,
                minAngleDeg,
                maxAngleDeg,
                inService,
                rating,
                circuit,
                resistancePu);
    }

    public Branch withResistancePu(double resistance) {
        return new Branch(
                from,
                to,
                reactancePu,
                tap,
                shiftDeg,
                ratingMw,
                minAngleDeg,
                maxAngleDeg,
                inService,
                emergencyRatingMw,
                circuit,
                resistance);
    }

    private double thermalMw() {
        return ratingMw > 0 ? ratingMw : Double.POSITIVE_INFINITY;
    }

    private double angleBoundMw(double baseMva, int side) {
        double slope = mwPerRadian(baseMva);
        boolean upper = side * slope > 0;
        boolean limited = upper ? maxAngleDeg < 360 : minAngleDeg > -360;
        if (isTie() || !limited || (minAngleDeg == 0 && maxAngleDeg == 0)) {
            return side * Double.POSITIVE_INFINITY;
        }
        return slope * Math.toRadians((upper ? maxAngleDeg : minAngleDeg) - shiftDeg);
    }
}
