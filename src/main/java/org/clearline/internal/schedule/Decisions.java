package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** For each plant and hour of a window, whether it is off, on or still open. */
final class Decisions implements Allowed {
    static final byte OFF = 0;
    static final byte ON = 1;
    static final byte OPEN = 2;

    private final byte[][] states;

    Decisions(Window window, Allowed source) {
        states = new byte[window.plants.size()][window.hours()];
        for (int g = 0; g < states.length; g++) {
            for (int t = 0; t < window.hours(); t++) {
                states[g][t] = source.at(g, t);
            }
        }
    }

    static Decisions open(Window window) {
        return new Decisions(window, ALL_OPEN);
    }

    static byte of(boolean on) {
        return on ? ON : OFF;
    }

    @Override
    public byte at(int plant, int hour) {
        return states[plant][hour];
    }

    boolean isOn(int plant, int hour) {
        return states[plant][hour] == ON;
    }

    /** Whether all of a plant's hours are open. */
    boolean isOpen(int plant) {
        return IntStream.range(0, states[plant].length).allMatch(t -> states[plant][t] == OPEN);
    }

    /** By plant, the hours in which it is on. */
    List<BitSet> running() {
        return IntStream.range(0, states.length)
                .mapToObj(g -> IntStream.range(0, states[g].length)
                        .filter(t -> isOn(g, t))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
    }

    /** How many are open. */
    long countOpen() {
        return Arrays.stream(states)
                .mapToLong(row -> IntStream.range(0, row.length)
                        .filter(t -> row[t] == OPEN)
                        .count())
                .sum();
    }

    void open(int plant) {
        Arrays.fill(states[plant], OPEN);
    }

    void set(int plant, int hour, byte state) {
        states[plant][hour] = state;
    }
}
