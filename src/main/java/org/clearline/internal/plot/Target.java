package org.clearline.internal.plot;

/** What a point of a figure stands for. */
public sealed interface Target {
    /** A bus, by index. */
    record OfBus(int bus) implements Target {}

    /** A branch, by index. */
    record OfBranch(int branch) implements Target {}

    /** A DC line, by index. */
    record OfDcLine(int line) implements Target {}

    /** A scenario, by number. */
    record OfScenario(long number) implements Target {}
}
