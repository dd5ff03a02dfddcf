package org.clearline.internal.its;

import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Market;

/** Clears one reusable block of scenarios again and again, on one thread. */
public interface BlockClearer {
    /** The block to fill before {@link #clear()}, and to read after it. */
    Block block();

    void clear();

    /** Any method, one scenario at a time. */
    static BlockClearer oneByOne(Market market, Clearer clearer) {
        Block block = new Block(market);
        return new BlockClearer() {
            @Override
            public Block block() {
                return block;
            }

            @Override
            public void clear() {
                for (int lane = 0; lane < block.size(); lane++) {
                    block.enter(lane, clearer.clear(block.scenario(lane)));
                }
            }
        };
    }
}
