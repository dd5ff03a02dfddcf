package org.clearline.internal.io.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;

/** A grid as a study file holds it. The component names are the format: change none. Buses are known by index. */
record StoredGrid(
        String name,
        double baseMva,
        List<BusForm> buses,
        List<BranchForm> branches,
        List<UnitForm> units,
        List<DcLineForm> dcLines) {

    static StoredGrid of(Grid grid) {
        return new StoredGrid(
                grid.name(),
                grid.baseMva(),
                Stored.each(grid.buses(), BusForm::of),
                Stored.each(grid.branches(), BranchForm::of),
                Stored.each(grid.units(), UnitForm::of),
                Stored.each(grid.dcLines(), DcLineForm::of));
    }

    Grid restore() {
        int count = buses.size();
        Stored.check(count > 0 && baseMva > 0);
        return new Grid(
                name,
                baseMva,
                Stored.each(buses, BusForm::restore),
                Stored.each(branches, branch -> branch.restore(count)),
                Stored.each(units, unit -> unit.restore(count)),
                Stored.each(dcLines, line -> line.restore(count)));
    }

    record BusForm(int number, String name, String kind, double loadMw, double shuntMw, int area, double baseKv) {
        static BusForm of(Bus bus) {
            return new BusForm(
                    bus.number(),
                    bus.name(),
                    nameOf(bus.kind()),
                    bus.loadMw(),
                    bus.shuntMw(),
                    bus.area(),
                    bus.baseKv());
        }

        Bus restore() {
            Stored.check(Double.isFinite(loadMw + shuntMw));
            return new Bus(
                    number,
                    name,
                    Stored.named(kind, Bus.Kind.values(), BusForm::nameOf),
                    loadMw,
                    shuntMw,
                    area,
                    baseKv);
        }

        private static String nameOf(Bus.Kind kind) {
            return switch (kind) {
                case LOAD -> "load";
                case GENERATOR -> "generator";
                case SLACK -> "slack";
                case ISOLATED -> "isolated";
            };
        }
    }

    record BranchForm(
            int from,
            int to,
            double reactancePu,
            double tap,
            double shiftDeg,
            double ratingMw,
            double minAngleDeg,
            double maxAngleDeg,
            boolean inService,
            @Added double emergencyRatingMw,
            @Added String circuit,
            @Added double resistancePu) {
        static BranchForm of(Branch it) {
            return new BranchForm(
                    it.from(),
                    it.to(),
                    it.reactancePu(),
                    it.tap(),
                    it.shiftDeg(),
                    it.ratingMw(),
                    it.minAngleDeg(),
                    it.maxAngleDeg(),
                    it.inService(),
                    it.emergencyRatingMw(),
                    it.circuit(),
                    it.resistancePu());
        }

        Branch restore(int buses) {
            Stored.check(Double.isFinite(reactancePu + tap + shiftDeg) && ratingMw >= 0 && emergencyRatingMw >= 0);
            return new Branch(
                    Objects.checkIndex(from, buses),
                    Objects.checkIndex(to, buses),
                    reactancePu,
                    tap,
                    shiftDeg,
                    ratingMw,
                    minAngleDeg,
                    maxAngleDeg,
                    inService,
                    emergencyRatingMw,
                    circuit,
                    resistancePu);
        }
    }

    record UnitForm(
            int bus,
            String name,
            double minMw,
            double maxMw,
            double scheduledMw,
            boolean inService,
            OfferForm offer,
            @Added String fuel) {
        static UnitForm of(Unit it) {
            return new UnitForm(
                    it.bus(),
                    it.name(),
                    it.minMw(),
                    it.maxMw(),
                    it.scheduledMw(),
                    it.inService(),
                    OfferForm.of(it.offer()),
                    it.fuel());
        }

        Unit restore(int buses) {
            Stored.check(minMw <= maxMw);
            return new Unit(
                    Objects.checkIndex(bus, buses), name, minMw, maxMw, scheduledMw, inService, offer.restore(), fuel);
        }
    }

    record DcLineForm(
            int from,
            int to,
            double minMw,
            double maxMw,
            double fixedLossMw,
            double lossShare,
            boolean inService,
            OfferForm offer) {
        static DcLineForm of(DcLine it) {
            return new DcLineForm(
                    it.from(),
                    it.to(),
                    it.minMw(),
                    it.maxMw(),
                    it.fixedLossMw(),
                    it.lossShare(),
                    it.inService(),
                    OfferForm.of(it.offer()));
        }

        DcLine restore(int buses) {
            Stored.check(minMw <= maxMw);
            return new DcLine(
                    Objects.checkIndex(from, buses),
                    Objects.checkIndex(to, buses),
                    minMw,
                    maxMw,
                    fixedLossMw,
                    lossShare,
                    inService,
                    offer.restore());
        }
    }

    /** The values are c2, c1 and c0, or the MW and cost of each point in turn. */
    record OfferForm(String kind, List<Double> values) {
        static OfferForm of(Offer offer) {
            if (offer instanceof Offer.Quadratic it) {
                return new OfferForm("quadratic", List.of(it.c2(), it.c1(), it.c0()));
            } else if (offer instanceof Offer.Piecewise it) {
                return new OfferForm(
                        "piecewise",
                        it.points().stream()
                                .flatMap(point -> Stream.of(point.mw(), point.cost()))
                                .toList());
            }
            return new OfferForm("missing", List.of());
        }

        Offer restore() {
            Stored.check(values.stream().allMatch(Double::isFinite));
            if (kind.equals("quadratic")) {
                Stored.check(values.size() == 3 && values.get(0) >= 0);
                return new Offer.Quadratic(values.get(0), values.get(1), values.get(2));
            } else if (kind.equals("missing")) {
                return Offer.MISSING;
            }
            Stored.check(kind.equals("piecewise") && values.size() >= 4);
            List<Offer.Point> points = new ArrayList<>();
            for (int i = 0; i < values.size(); i += 2) {
                Stored.check(i == 0 || values.get(i) > values.get(i - 2));
                points.add(new Offer.Point(values.get(i), values.get(i + 1)));
            }
            return new Offer.Piecewise(points);
        }
    }
}
