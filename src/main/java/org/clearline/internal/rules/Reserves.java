package org.clearline.internal.rules;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.MarketBuilder;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Rule;
import org.clearline.internal.support.Digest;
import org.clearline.internal.support.Terms;

/**
 * Fixed zonal reserves, bought with the energy. A running unit's output and reserve together stay within its maximum,
 * and each zone needs its requirement from its units. Zones may overlap.
 */
public record Reserves(List<Zone> zones, List<Bid> bids) implements Rule {
    /** The kind of a zone's requirement, whose element is the zone's place. */
    public static final String KIND = "reserve";

    /** The kind of a unit's headroom, whose element is the unit. */
    public static final String HEADROOM = "headroom";

    public Reserves {
        zones = List.copyOf(zones);
        bids = List.copyOf(bids);
    }

    /** A requirement, and the indices of the units that may meet it. */
    public record Zone(String name, double requirementMw, List<Integer> units) implements Serializable {
        public Zone {
            units = List.copyOf(units);
        }
    }

    /** One unit's offer of reserve, at a price in $/MWh and up to a quantity that may be infinite. */
    public record Bid(int unit, double price, double maxMw) implements Serializable {}

    @Override
    public void addTo(MarketBuilder market) {
        Map<Integer, Integer> outputOfUnit = new HashMap<>();
        for (int j = 0; j < market.resources().size(); j++) {
            if (market.resources().get(j).kind() == Resource.Kind.UNIT) {
                outputOfUnit.put(market.resources().get(j).element(), j);
            }
        }
        Set<Integer> zoned =
                zones.stream().flatMap(zone -> zone.units().stream()).collect(Collectors.toSet());
        Map<Integer, Integer> reserveOfUnit = new HashMap<>();
        for (Bid bid : bids) {
            Integer output = outputOfUnit.get(bid.unit());
            if (output != null && zoned.contains(bid.unit())) {
                reserveOfUnit.put(bid.unit(), addReserve(market, bid, output));
            }
        }
        for (int z = 0; z < zones.size(); z++) {
            Zone zone = zones.get(z);
            Map<Integer, Double> held = new HashMap<>();
            zone.units().stream()
                    .filter(reserveOfUnit::containsKey)
                    .forEach(unit -> held.put(reserveOfUnit.get(unit), 1.0));
            market.add(new Limit(
                    Limit.Id.of(KIND, z),
                    Limit.Subject.named(Limit.Purpose.RESERVE, "the reserve of zone " + zone.name()),
                    Terms.NONE,
                    Terms.of(held),
                    zone.requirementMw(),
                    Double.POSITIVE_INFINITY));
        }
    }

    private static int addReserve(MarketBuilder market, Bid bid, int output) {
        int reserve = market.add(Resource.offGrid(Resource.Kind.RESERVE, bid.unit(), bid.maxMw(), bid.price()));
        double maxMw = market.grid().units().get(bid.unit()).maxMw();
        if (Double.isFinite(maxMw)) {
            market.add(new Limit(
                    Limit.Id.of(HEADROOM, bid.unit()),
                    Limit.Subject.named(Limit.Purpose.RESERVE, "the headroom of unit " + (bid.unit() + 1)),
                    Terms.NONE,
                    Terms.of(output, 1).plus(reserve, 1),
                    Double.NEGATIVE_INFINITY,
                    maxMw));
        }
        return reserve;
    }

    @Override
    public void addTo(Digest fingerprint, Grid grid) {
        fingerprint
                .add(KIND)
                .each(
                        zones,
                        zone -> fingerprint
                                .add(zone.requirementMw())
                                .each(zone.units(), unit -> fingerprint.add((long) unit)))
                .each(
                        bids,
                        bid -> fingerprint
                                .add(bid.unit())
                                .add(bid.price())
                                .add(bid.maxMw())
                                .add(grid.units().get(bid.unit()).maxMw()));
    }
}
