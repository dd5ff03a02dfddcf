package org.clearline.internal.market;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.support.Values;

/** Each party's account under a solution's prices: sellers of energy and reserve, binding limits, losses and loads. */
public record Accounts(List<Account> all) {
    public Accounts {
        all = List.copyOf(all);
    }

    /** Who holds an account. */
    public enum Party {
        UNIT,
        RENEWABLE,
        DC_LINE,
        /** A unit as a seller of reserve. */
        RESERVE,
        /** The rent of a binding limit, on the flow within it. */
        LIMIT,
        /** The rest of that rent, on the flow beyond the limit. */
        OVERLOAD,
        /** The loss surplus. */
        LOSSES,
        /** The loads as buyers of a zone's reserve. */
        RESERVE_ZONE,
        LOAD
    }

    /**
     * One account, with money in $/h.
     *
     * @param index of the unit, renewable, DC line or bus, or the element of the limit
     * @param mw output, power sent or the size of a flow; negative for a load, and without what is shed or curtailed
     * @param price in $/MWh: the LMP, the size of a shadow price, or for a DC line the LMP at its far end less the near
     * @param receives negative for a load
     * @param cost NaN for a party that makes no offer
     * @param uplift NaN for all but units, whose reserve it takes into account
     * @param limit that of a rent or a reserve zone
     */
    public record Account(
            Party party,
            int index,
            double mw,
            double price,
            double receives,
            double cost,
            double uplift,
            Optional<Limit> limit) {
        Account(Party party, int index, double mw, double price, double receives, double cost, double uplift) {
            this(party, index, mw, price, receives, cost, uplift, Optional.empty());
        }

        public double profit() {
            return receives - cost;
        }
    }

    public static Accounts of(Solution solution) {
        Settlement settlement = new Settlement(solution);
        return new Accounts(Stream.of(
                        units(solution, settlement),
                        renewables(solution),
                        dcLines(solution),
                        reserves(solution, settlement),
                        rents(solution, settlement),
                        losses(solution, settlement),
                        zones(solution),
                        loads(solution, settlement))
                .flatMap(Function.identity())
                .toList());
    }

    public List<Account> heldBy(Party party) {
        return all.stream().filter(account -> account.party() == party).toList();
    }

    public double receivedBy(Party party) {
        return heldBy(party).stream().mapToDouble(Account::receives).sum();
    }

    /** What the loads pay and no account receives. At an optimum it is the worth of the phase shifts, and else 0. */
    public double remainder() {
        return -all.stream().mapToDouble(Account::receives).sum();
    }

    private static Stream<Account> units(Solution solution, Settlement settlement) {
        List<Unit> units = solution.market().grid().units();
        Values output = solution.unitOutputMw();

        Values uplift = settlement.unitUplift();
        return IntStream.range(0, units.size())
                .filter(solution.market().configuration()::isRunning)
                .mapToObj(i -> new Account(
                        Party.UNIT,
                        i,
                        output.get(i),
                        solution.lmp().get(units.get(i).bus()),
                        solution.priceOrZero(units.get(i).bus()) * output.get(i),
                        cost(solution, solution.market().resourceOfUnit(i)),
                        uplift.get(i)));
    }

    private static Stream<Account> renewables(Solution solution) {
        Market market = solution.market();
        List<Renewable> plants = market.configuration().renewables();
        double[] taken = new double[plants.size()];
        Arrays.setAll(
                taken,
                i -> plants.get(i).curtailable()
                                || !market.grid()
                                        .buses()
                                        .get(plants.get(i).bus())
                                        .inService()
                        ? 0
                        : solution.scenario().renewableMw().get(i));
        resources(market, Resource.Kind.RENEWABLE)
                .forEach(j -> taken[market.resources().get(j).element()] =
                        solution.outputMw().get(j));
        return IntStream.range(0, taken.length).mapToObj(i -> {
            int bus = plants.get(i).bus();
            return new Account(
                    Party.RENEWABLE,
                    i,
                    taken[i],
                    solution.lmp().get(bus),
                    solution.priceOrZero(bus) * taken[i],
                    0,
                    Double.NaN);
        });
    }

    /** A DC line buys what it sends and sells what arrives. */
    private static Stream<Account> dcLines(Solution solution) {
        Market market = solution.market();
        return resources(market, Resource.Kind.DC_LINE).mapToObj(j -> {
            Resource resource = market.resources().get(j);
            DcLine line = market.grid().dcLines().get(resource.element());
            double sent = solution.outputMw().get(j);
            return new Account(
                    Party.DC_LINE,
                    resource.element(),
                    sent,
                    solution.lmp().get(line.to()) - solution.lmp().get(line.from()),
                    resource.price(solution::priceOrZero) * sent - solution.priceOrZero(line.to()) * line.fixedLossMw(),
                    resource.offer().cost(sent),
                    Double.NaN);
        });
    }

    private static Stream<Account> reserves(Solution solution, Settlement settlement) {
        Values price = settlement.reservePrice();
        return resources(solution.market(), Resource.Kind.RESERVE)
                .filter(j -> Math.abs(solution.outputMw().get(j)) > Certificate.TOLERANCE)
                .mapToObj(j -> {
                    int unit = solution.market().resources().get(j).element();
                    double mw = solution.outputMw().get(j);
                    return new Account(
                            Party.RESERVE,
                            unit,
                            mw,
                            price.get(unit),
                            mw * price.get(unit),
                            cost(solution, j),
                            Double.NaN);
                });
    }

    private static Stream<Account> rents(Solution solution, Settlement settlement) {
        OperatingPoint point = solution.point();
        return solution.bindingFlowLimits().stream().flatMap(limit -> {
            double price = Math.abs(solution.shadowPrices().of(limit));
            double overMw = Relief.beyondMw(limit, point);
            Account within = on(
                    limit,
                    Party.LIMIT,
                    Math.abs(limit.flowMw(point) - limit.id().side() * overMw),
                    price,
                    settlement.rent(limit) - price * overMw);
            return overMw > 0
                    ? Stream.of(within, on(limit, Party.OVERLOAD, overMw, price, price * overMw))
                    : Stream.of(within);
        });
    }

    private static Stream<Account> losses(Solution solution, Settlement settlement) {
        return resources(solution.market(), Resource.Kind.LOSS)
                .limit(1)
                .mapToObj(any -> new Account(
                        Party.LOSSES, 0, Double.NaN, Double.NaN, settlement.lossSurplus(), Double.NaN, Double.NaN));
    }

    /** A zone is a limit on reserve from below. */
    private static Stream<Account> zones(Solution solution) {
        OperatingPoint point = solution.point();
        return solution.shadowPrices().binding().stream()
                .filter(limit -> limit.subject().purpose() == Limit.Purpose.RESERVE && Double.isFinite(limit.minMw()))
                .map(limit -> {
                    double price = -solution.shadowPrices().of(limit);
                    return on(limit, Party.RESERVE_ZONE, -limit.valueMw(point), price, -price * limit.valueMw(point));
                });
    }

    private static Account on(Limit limit, Party party, double mw, double price, double receives) {
        return new Account(
                party, limit.id().element(), mw, price, receives, Double.NaN, Double.NaN, Optional.of(limit));
    }

    private static double cost(Solution solution, int resource) {
        return resource < 0
                ? 0
                : solution.market()
                        .resources()
                        .get(resource)
                        .offer()
                        .cost(solution.outputMw().get(resource));
    }

    private static Stream<Account> loads(Solution solution, Settlement settlement) {
        Values load = solution.loadMw();
        Values shed = solution.shedMw();
        Values payment = settlement.loadPayment();
        return IntStream.range(0, load.size())
                .filter(bus -> load.get(bus) != 0)
                .mapToObj(bus -> new Account(
                        Party.LOAD,
                        bus,
                        shed.get(bus) - load.get(bus),
                        solution.lmp().get(bus),
                        -payment.get(bus),
                        Double.NaN,
                        Double.NaN));
    }

    private static IntStream resources(Market market, Resource.Kind kind) {
        return IntStream.range(0, market.resources().size())
                .filter(j -> market.resources().get(j).kind() == kind);
    }
}
