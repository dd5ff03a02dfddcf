package org.clearline.internal.market;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.support.InputException;

/** Congestion rights that are held together. */
public record Portfolio(List<Position> positions) implements Serializable {
    public static final Portfolio NONE = new Portfolio(List.of());

    /** What tables call all the positions together. */
    public static final String NAME = "portfolio";

    /** The most positions. */
    public static final int MOST = 1000;

    private static final int LONGEST_NAME = 100;

    /** What a position does when its sink is cheaper than its source. The names are part of a stored format. */
    public enum Kind {
        /** Its holder pays the difference. */
        OBLIGATION,
        /** It pays nothing. */
        OPTION;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Pays its MW times the price at its sink less that at its source, in $/h. A bus stands as {@link Spread#end}.
     *
     * @param mw negative for a right that was sold
     */
    public record Position(String name, Hub source, Hub sink, double mw, Kind kind) implements Serializable {
        /** Refuses, with an {@link InputException}, what cannot be a position. */
        public Position {
            name = name.strip();
            if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                throw new InputException("A position needs a name, on one line and of at most 100 characters.");
            }
            if (name.equalsIgnoreCase(NAME)) {
                throw new InputException(
                        "The name " + name + " stands for all the positions together. Choose another.");
            }
            if (!Magnitude.POWER.allows(mw)) {
                throw new InputException(Magnitude.POWER.refusal("The MW of the position " + name, mw));
            }
            if (source.members().equals(sink.members())) {
                throw new InputException("The position " + name + " has the same source and sink.");
            }
        }

        /** The sink's price less the source's, where only these buses have one. */
        public PriceSum spread(IntPredicate priced) {
            return sink.price(priced).minus(source.price(priced));
        }

        /** In $/h, for a value of its {@link #spread}. */
        public double payoff(double spread) {
            return mw * (kind == Kind.OPTION ? Math.max(0, spread) : spread);
        }

        /** In $/h at these prices, of which those that do not exist are NaN; NaN if an end has none. */
        public double payoff(IntToDoubleFunction lmp) {
            return payoff(spread(bus -> !Double.isNaN(lmp.applyAsDouble(bus))).of(lmp));
        }
    }

    /** Refuses, with an {@link InputException}, too many positions and two of one name. */
    public Portfolio {
        positions = List.copyOf(positions);
        if (positions.size() > MOST) {
            throw new InputException("A portfolio holds at most 1,000 positions.");
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Position position : positions) {
            if (!names.add(position.name())) {
                throw new InputException("Two positions are named " + position.name() + ". Rename one.");
            }
        }
    }

    public boolean isEmpty() {
        return positions.isEmpty();
    }

    /** What all the positions pay together, as {@link Position#payoff(IntToDoubleFunction)}. */
    public double payoff(IntToDoubleFunction lmp) {
        double sum = 0;
        for (Position position : positions) {
            sum += position.payoff(lmp);
        }
        return sum;
    }

    /** Refuses, with an {@link InputException}, a position with an end at which none of these buses lies. */
    public void requirePrices(IntPredicate priced) {
        for (Position position : positions) {
            for (Hub end : List.of(position.source(), position.sink())) {
                if (end.price(priced).terms().isEmpty()) {
                    throw new InputException("The position " + position.name() + " ends at " + end.name()
                            + ", which has no price: it is out of service, or in an island with nothing to dispatch.");
                }
            }
        }
    }

    /** This is part of a stored format, whose version must change if it does. */
    public void write(DataOutput out) throws IOException {
        out.writeInt(positions.size());
        for (Position position : positions) {
            out.writeUTF(position.name());
            position.source().write(out);
            position.sink().write(out);
            out.writeDouble(position.mw());
            out.writeUTF(position.kind().name());
        }
    }

    /** Reads what {@link #write} wrote for a grid of this size. */
    public static Portfolio read(DataInput in, int buses) throws IOException {
        List<Position> positions = new ArrayList<>();
        try {
            for (int left = Objects.checkIndex(in.readInt(), MOST + 1); left > 0; left--) {
                positions.add(new Position(
                        in.readUTF(),
                        Hub.read(in, buses),
                        Hub.read(in, buses),
                        in.readDouble(),
                        Kind.valueOf(in.readUTF())));
            }
            return new Portfolio(positions);
        } catch (IllegalArgumentException | InputException e) {
            throw new IOException("not a portfolio", e);
        }
    }
}
