package org.clearline.internal.market;

import java.util.Arrays;

/** The flows and outputs on which limits are judged. It is a view: it copies neither array, and changes neither. */
public final class OperatingPoint {
    final double[] flowMw;
    final double[] outputMw;

    /**
     * Wraps both arrays.
     *
     * @param flowMw by branch
     * @param outputMw by resource
     */
    public OperatingPoint(double[] flowMw, double[] outputMw) {
        this.flowMw = flowMw;
        this.outputMw = outputMw;
    }

    public double flowMw(int branch) {
        return flowMw[branch];
    }

    public double outputMw(int resource) {
        return outputMw[resource];
    }

    /** The point {@code factor} times as far from {@code centre} as this one. */
    public OperatingPoint stretchedFrom(OperatingPoint centre, double factor) {
        double[] flow = new double[flowMw.length];
        double[] output = new double[outputMw.length];
        Arrays.setAll(flow, k -> centre.flowMw[k] + factor * (flowMw[k] - centre.flowMw[k]));
        Arrays.setAll(output, j -> centre.outputMw[j] + factor * (outputMw[j] - centre.outputMw[j]));
        return new OperatingPoint(flow, output);
    }
}
