package org.clearline.internal.its;

import org.clearline.internal.market.Market;

/**
 * Where each kind of row starts in the table on which a market's sweeps run. The table holds one scenario or a
 * {@link Block} of them. The scenario's inputs come first, at row 0.
 *
 * @param prices the network's rows for the price sweep, which begin with the prices by bus
 * @param outputs by resource
 * @param flows the network's rows for the flow sweep: injections, angles and flows
 * @param quantities by entry of the {@link Equations}
 * @param shadowPrices by watched limit
 * @param end the first row after them all
 */
record TableRows(int prices, int outputs, int flows, int quantities, int shadowPrices, int end) {
    /** All but the last two are the same for any entries and limits. */
    static TableRows of(Market market, int entries, int limits) {
        int prices = market.grid().buses().size()
                + market.configuration().renewables().size();
        int outputs = prices + market.network().rows();
        int flows = outputs + market.resources().size();
        int quantities = flows + market.network().rows();
        return new TableRows(prices, outputs, flows, quantities, quantities + entries, quantities + entries + limits);
    }
}
