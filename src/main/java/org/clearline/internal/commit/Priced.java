package org.clearline.internal.commit;

import java.util.BitSet;
import org.clearline.internal.market.Solution;

/** A feasible commitment for an hour, with its certified dispatch and its cost in $/h. */
record Priced(BitSet on, Solution solution, double cost) {}
