package org.clearline.internal.market;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;

/**
 * A weighted sum of bus prices: a hub's price, a spread, or what a position pays.
 *
 * @param terms in rising order of bus, one for each; with none, the sum has no value
 */
public record PriceSum(String name, List<Term> terms) implements Serializable {
    /** A bus, by its index, and the factor on its price. */
    public record Term(int bus, double weight) implements Serializable {}

    /** Adds up the terms of one bus. */
    public PriceSum {
        Map<Integer, Double> byBus = new TreeMap<>();
        terms.forEach(term -> byBus.merge(term.bus(), term.weight(), Double::sum));
        terms = byBus.entrySet().stream()
                .map(it -> new Term(it.getKey(), it.getValue()))
                .toList();
    }

    /** The price at one bus. */
    public static PriceSum ofBus(Grid grid, int bus) {
        return new PriceSum("bus " + grid.buses().get(bus).number(), List.of(new Term(bus, 1)));
    }

    /** This price less another; it has no value if either has none. */
    public PriceSum minus(PriceSum other) {
        return new PriceSum(
                name + " less " + other.name,
                terms.isEmpty() || other.terms.isEmpty()
                        ? List.of()
                        : Stream.concat(
                                        terms.stream(),
                                        other.terms.stream().map(it -> new Term(it.bus(), -it.weight())))
                                .toList());
    }

    /** The sum for these prices, or parts of prices, by bus; NaN if it has no terms or one of its buses has no price. */
    public double of(IntToDoubleFunction byBus) {
        double sum = terms.isEmpty() ? Double.NaN : 0;
        for (Term term : terms) {
            sum += term.weight() * byBus.applyAsDouble(term.bus());
        }
        return sum;
    }

    /** This is part of a stored format, whose version must change if it does. */
    public void write(DataOutput out) throws IOException {
        write(out, name, terms);
    }

    static void write(DataOutput out, String name, List<Term> terms) throws IOException {
        out.writeUTF(name);
        out.writeInt(terms.size());
        for (Term term : terms) {
            out.writeInt(term.bus());
            out.writeDouble(term.weight());
        }
    }

    /** Reads what {@link #write} wrote for a grid of this size. */
    public static PriceSum read(DataInput in, int buses) throws IOException {
        return new PriceSum(in.readUTF(), readTerms(in, buses));
    }

    static List<Term> readTerms(DataInput in, int buses) throws IOException {
        List<Term> terms = new ArrayList<>();
        for (int left = Objects.checkIndex(in.readInt(), buses + 1); left > 0; left--) {
            terms.add(new Term(Objects.checkIndex(in.readInt(), buses), in.readDouble()));
        }
        return terms;
    }
}
