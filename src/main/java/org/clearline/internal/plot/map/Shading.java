package org.clearline.internal.plot.map;

/** What the colour of the buses and the contour means. */
public enum Shading {
    PRICE("LMP", "LMP ($/MWh)"),
    SIDE_BY_SIDE("OPF and ITS side by side", "LMP ($/MWh)"),
    ITS_ERROR("ITS error", "ITS − OPF ($/MWh)"),
    DIFFERENCE("Change from baseline", "LMP − baseline ($/MWh)");

    private final String label;
    private final String legend;

    Shading(String label, String legend) {
        this.label = label;
        this.legend = legend;
    }

    public String label() {
        return label;
    }

    String legend() {
        return legend;
    }

    public boolean isAvailable(MapData data) {
        return switch (this) {
            case PRICE -> true;
            case SIDE_BY_SIDE -> data.estimate().isPresent();
            case ITS_ERROR -> data.estimate().isPresent() && data.solution().isPresent();
            case DIFFERENCE ->
                data.solution().isPresent()
                        && data.baseline()
                                .filter(baseline -> baseline.lmp().size()
                                        == data.grid().buses().size())
                                .isPresent();
        };
    }
}
