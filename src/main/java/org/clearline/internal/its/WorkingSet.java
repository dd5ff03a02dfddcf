package org.clearline.internal.its;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.clearline.internal.market.Limit;

/**
 * The side at which each entry of some {@link Equations} is held.
 *
 * <p>An entry has a quantity (MW) and a multiplier ($/MWh). A held entry has its quantity at a bound, and its
 * multiplier is at least zero at the lower bound and at most zero at the upper. A free entry has multiplier zero.
 */
final class WorkingSet {
    static final byte LOWER = -1;
    static final byte FREE = 0;
    static final byte UPPER = 1;

    final Equations equations;
    final byte[] side;

    /** Every variable at its lower bound, and every row free. */
    WorkingSet(Equations equations) {
        this(equations, new byte[equations.size]);
        Arrays.fill(side, 0, equations.variables, LOWER);
    }

    /** Copies the sides. */
    WorkingSet(Equations equations, byte[] side) {
        this.equations = equations;
        this.side = side.clone();
    }

    int size() {
        return side.length;
    }

    int[] heldRows() {
        return IntStream.range(equations.variables, size())
                .filter(entry -> side[entry] != FREE)
                .toArray();
    }

    int[] freeVariables() {
        return IntStream.range(0, equations.variables)
                .filter(v -> side[v] == FREE)
                .toArray();
    }

    List<Limit> heldLimits() {
        return Arrays.stream(heldRows())
                .filter(entry -> entry >= equations.firstLimit)
                .mapToObj(equations::limit)
                .toList();
    }

    /** The same sides, watching these limits and any others that are held. What is new to the set is at rest. */
    WorkingSet watching(Collection<Limit> limits) {
        Map<Limit, Byte> held = new HashMap<>();
        Set<Limit> watched = new LinkedHashSet<>(limits);
        for (int entry = equations.firstLimit; entry < size(); entry++) {
            if (side[entry] != FREE) {
                held.put(equations.limit(entry), side[entry]);
                watched.add(equations.limit(entry));
            }
        }
        WorkingSet other = new WorkingSet(new Equations(equations.all, List.copyOf(watched)));
        Equations to = other.equations;
        for (int entry = 0; entry < to.variables; entry++) {
            int before = equations.entryOf(to.variable(entry));
            other.side[entry] = before < 0 ? LOWER : side[before];
        }
        System.arraycopy(side, equations.variables, other.side, to.variables, to.all.islands);
        for (int entry = to.firstLimit; entry < to.size; entry++) {
            other.side[entry] = held.getOrDefault(to.limit(entry), FREE);
        }
        return other;
    }
}
