package org.clearline.internal.its;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The entries that a repair works on, and the side at which each is held. The entries are every variable, then every
 * island's balance, then the watched branches; a branch that is not watched is checked afterwards.
 *
 * <p>An entry has a quantity (MW) and a multiplier ($/MWh). A held entry has its quantity at a limit, and its
 * multiplier is at least zero at the lower limit and at most zero at the upper. A free entry has multiplier zero.
 */
final class WorkingSet {
    static final byte LOWER = -1;
    static final byte FREE = 0;
    static final byte UPPER = 1;

    final Variables program;
    final int[] watched;
    final byte[] side;

    WorkingSet(Variables program, int[] watched, byte[] side) {
        this.program = program;
        this.watched = watched;
        this.side = Arrays.copyOf(side, program.variables + program.islands + watched.length);
    }

    int size() {
        return side.length;
    }

    /** The entry's {@link Variables#row row}; negative for a variable. */
    int row(int entry) {
        int index = entry - program.variables - program.islands;
        return index < 0 ? entry - program.variables : program.islands + watched[index];
    }

    /** The entry's item in {@link Limits}. */
    int item(int entry) {
        return program.variables + row(entry);
    }

    int[] heldRows() {
        return IntStream.range(program.variables, size())
                .filter(entry -> side[entry] != FREE)
                .toArray();
    }

    int[] freeVariables() {
        return IntStream.range(0, program.variables)
                .filter(v -> side[v] == FREE)
                .toArray();
    }

    WorkingSet withSides(byte[] changed) {
        return new WorkingSet(program, watched, changed);
    }

    /** The same set, also watching these branches. */
    WorkingSet watching(IntStream branches) {
        return new WorkingSet(
                program,
                IntStream.concat(Arrays.stream(watched), branches).distinct().toArray(),
                side);
    }

    /** The same set, watching only the branches that it holds. */
    WorkingSet trimmed() {
        int first = size() - watched.length;
        int[] held = IntStream.range(0, watched.length)
                .filter(i -> side[first + i] != FREE)
                .toArray();
        WorkingSet trimmed =
                new WorkingSet(program, Arrays.stream(held).map(i -> watched[i]).toArray(), side);
        for (int i = 0; i < held.length; i++) {
            trimmed.side[first + i] = side[first + held[i]];
        }
        return trimmed;
    }
}
