package org.clearline.internal.market;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A sparse linear row over branch flows and resource outputs, held between two bounds. Its shadow price is the saving
 * from one more MW of room: positive at the upper bound and negative at the lower. Limits are equal if their ids are.
 */
public final class Limit implements Comparable<Limit> {
    private final Id id;
    private final Subject subject;
    private final Terms flows;
    private final Terms outputs;
    private final double minMw;
    private final double maxMw;
    private final int overload;

    /**
     * Names a limit in every market of one grid and its rules, and in stored files.
     *
     * @param kind a word that its {@link Rule} chooses, and never changes
     * @param element the index of its branch, interface, zone or the like
     * @param outage the index of the outage after which it holds, or -1
     * @param side 1 for its upper bound alone, -1 for its lower, 0 for both
     */
    public record Id(String kind, int element, int outage, int side) implements Comparable<Id>, Serializable {
        /** Both bounds of a limit that holds before any outage. */
        public static Id of(String kind, int element) {
            return new Id(kind, element, -1, 0);
        }

        /** Reads what {@link #write} wrote. */
        public static Id read(DataInput in) throws IOException {
            return new Id(in.readUTF(), in.readInt(), in.readInt(), in.readByte());
        }

        /** This is part of stored formats. */
        public void write(DataOutput out) throws IOException {
            out.writeUTF(kind);
            out.writeInt(element);
            out.writeInt(outage);
            out.writeByte(side);
        }

        public Id onSide(int other) {
            return new Id(kind, element, outage, other);
        }

        @Override
        public int compareTo(Id other) {
            int order = Integer.compare(element, other.element);
            order = order != 0 ? order : Integer.compare(outage, other.outage);
            order = order != 0 ? order : kind.compareTo(other.kind);
            return order != 0 ? order : Integer.compare(other.side, side);
        }
    }

    /** What a limit's shadow price pays for. */
    public enum Purpose {
        CONGESTION,
        RESERVE,
        LOSSES
    }

    /**
     * What a limit is about, for people.
     *
     * @param branch the one branch that it guards, or -1
     * @param outage the branches that are out while it holds
     * @param wording its name, given a way to name branches
     */
    public record Subject(
            Purpose purpose, int branch, List<Integer> outage, Function<IntFunction<String>, String> wording) {
        /** A subject that is no single branch. */
        public static Subject named(Purpose purpose, String name) {
            return new Subject(purpose, -1, List.of(), unused -> name);
        }
    }

    /**
     * A limit that cannot be overloaded.
     *
     * @param flows by branch
     * @param outputs by resource
     */
    public Limit(Id id, Subject subject, Terms flows, Terms outputs, double minMw, double maxMw) {
        this(id, subject, flows, outputs, minMw, maxMw, -1);
    }

    private Limit(Id id, Subject subject, Terms flows, Terms outputs, double minMw, double maxMw, int overload) {
        this.id = id;
        this.subject = subject;
        this.flows = flows;
        this.outputs = outputs;
        this.minMw = minMw;
        this.maxMw = maxMw;
        this.overload = overload;
    }

    /** Where a list that is in the order of ids has this one, or -1. */
    static int placeOf(Id id, List<Limit> sorted) {
        int low = 0;
        for (int high = sorted.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted.get(middle).id.compareTo(id) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < sorted.size() && sorted.get(low).id.equals(id) ? low : -1;
    }

    /** One bound of this limit alone, widened by the output of a resource, or by nothing if that is -1. */
    public Limit side(int side, int overloadResource) {
        return new Limit(
                id.onSide(side),
                subject,
                flows,
                overloadResource < 0 ? outputs : outputs.plus(overloadResource, -side),
                side < 0 ? minMw : Double.NEGATIVE_INFINITY,
                side > 0 ? maxMw : Double.POSITIVE_INFINITY,
                overloadResource);
    }

    public Id id() {
        return id;
    }

    public Subject subject() {
        return subject;
    }

    public Terms flows() {
        return flows;
    }

    /** With the overload's term, if there is one. */
    public Terms outputs() {
        return outputs;
    }

    public double minMw() {
        return minMw;
    }

    public double maxMw() {
        return maxMw;
    }

    /** The upper bound for a positive side or shadow price, and otherwise the lower. */
    public double boundMw(double side) {
        return side > 0 ? maxMw : minMw;
    }

    /** The resource whose output widens this limit, or -1. */
    public int overload() {
        return overload;
    }

    /** The branches whose flows it restrains: the one that it guards, or all of an interface's. */
    public List<Integer> branches() {
        if (subject.branch() >= 0) {
            return List.of(subject.branch());
        }
        return subject.purpose() == Purpose.CONGESTION ? flows.indices().boxed().toList() : List.of();
    }

    /** Its name on screen: {@code 49-66 for the loss of 65-68}. */
    public String name(Grid grid) {
        return subject.wording().apply(grid::branchEnds);
    }

    /** Its name in messages, with the branches' numbers. */
    public String label(Grid grid) {
        return subject.wording().apply(grid::branchLabel);
    }

    /** The whole row, which must lie between the bounds. */
    public double valueMw(OperatingPoint point) {
        return flows.dot(point.flowMw) + outputs.dot(point.outputMw);
    }

    /** The flow that it restrains: the row without its overload. */
    public double flowMw(OperatingPoint point) {
        return valueMw(point) + id.side() * overloadMw(point);
    }

    /** By how much it is widened. */
    public double overloadMw(OperatingPoint point) {
        return overload < 0 ? 0 : point.outputMw[overload];
    }

    /** The bound that the row is nearer to. An unchecked answer may hold it there with a shadow price of either sign. */
    public double nearerBoundMw(OperatingPoint point) {
        double value = valueMw(point);
        return Math.abs(value - maxMw) < Math.abs(value - minMw) ? maxMw : minMw;
    }

    /** How far the row lies beyond its bounds; negative inside them, and NaN if the row is. */
    public double excessMw(OperatingPoint point) {
        double value = valueMw(point);
        return Math.max(value - maxMw, minMw - value);
    }

    @Override
    public int compareTo(Limit other) {
        return id.compareTo(other.id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limit that && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id.toString();
    }
}
