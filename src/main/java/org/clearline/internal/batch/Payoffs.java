package org.clearline.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.support.Values;

/** What a portfolio pays over the priced scenarios of a {@link BatchSummary}, with which it merges. */
public final class Payoffs {
    private final Portfolio portfolio;
    private final List<Payoff> all;

    /** Empty, with each payoff's histogram around what it pays at these prices. */
    Payoffs(Portfolio portfolio, Values centres) {
        this(portfolio, new ArrayList<>());
        for (Portfolio.Position it : portfolio.positions()) {
            all.add(new Payoff(it.name(), Math.abs(it.mw()), it.payoff(centres::get)));
        }
        if (!portfolio.isEmpty()) {
            all.add(new Payoff(Portfolio.NAME, grossMw(portfolio), portfolio.payoff(centres::get)));
        }
    }

    private Payoffs(Portfolio portfolio, List<Payoff> all) {
        this.portfolio = portfolio;
        this.all = all;
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    /** Each position's in order, and last the whole portfolio's; none where it is empty. */
    public List<Payoff> all() {
        return List.copyOf(all);
    }

    /** That of the position at this place in the portfolio. */
    public Payoff of(int position) {
        return all.get(position);
    }

    /** That of all the positions together, of which there must be some. */
    public Payoff total() {
        return all.get(portfolio.positions().size());
    }

    void add(Payoffs other) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).add(other.all.get(i));
        }
    }

    void write(DataOutput out) throws IOException {
        portfolio.write(out);
        for (Payoff payoff : all) {
            payoff.write(out);
        }
    }

    static Payoffs read(DataInput in, int buses) throws IOException {
        Portfolio portfolio = Portfolio.read(in, buses);
        List<Payoff> all = new ArrayList<>();
        for (Portfolio.Position it : portfolio.positions()) {
            all.add(Payoff.read(in, it.name(), Math.abs(it.mw())));
        }
        if (!portfolio.isEmpty()) {
            all.add(Payoff.read(in, Portfolio.NAME, grossMw(portfolio)));
        }
        return new Payoffs(portfolio, all);
    }

    private static double grossMw(Portfolio portfolio) {
        return portfolio.positions().stream()
                .mapToDouble(it -> Math.abs(it.mw()))
                .sum();
    }
}
