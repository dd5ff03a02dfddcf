package org.clearline.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.store.CaseOrStudy;
import org.clearline.internal.io.tables.CaseOffers;
import org.clearline.internal.io.tables.HubsTable;
import org.clearline.internal.io.tables.PositionsTable;

/** A grid with its units and their offers. */
public final class Case {
    private final OpenedCase opened;
    private final Numbering numbering;

    private Case(Supplier<OpenedCase> reader) {
        opened = CaseException.translating(reader);
        numbering = new Numbering(opened.grid());
    }

    /**
     * Reads a MATPOWER, IEEE CDF or PSS/E file, or the current market of a saved study.
     *
     * @throws CaseException if it cannot be read
     */
    public static Case read(Path file) {
        return new Case(() -> CaseOrStudy.open(file));
    }

    /** The bundled IEEE 118-bus market. Its offers and ratings are synthetic. */
    public static Case ieee118() {
        return new Case(() -> Cases.open(Cases.BUNDLED));
    }

    /**
     * This case with the offers of a CSV table.
     *
     * @throws CaseException if the table cannot be read
     */
    public Case withOffers(Path table) {
        return new Case(() -> CaseOffers.attach(opened, table));
    }

    /**
     * This case with synthetic offers and unit limits, for a format that carries none.
     *
     * @throws CaseException if it has no units
     */
    public Case withSyntheticOffers() {
        return new Case(() -> CaseOffers.synthetic(opened));
    }

    /** The case's own loads and commitment. */
    public Configuration configuration() {
        return new Configuration(opened, numbering);
    }

    /** A saved study's hubs; a case file has none. */
    public List<Hub> hubs() {
        return numbered(opened::hubs);
    }

    /** A zone for each of the case's areas, weighted by the case's own loads. */
    public List<Hub> areaHubs() {
        return numbered(() -> org.clearline.internal.market.Hub.ofAreas(
                opened.grid(), opened.configuration().loadMw()));
    }

    /**
     * The hubs of a CSV table of {@code hub,bus,weight}.
     *
     * @throws CaseException if the table cannot be read
     */
    public List<Hub> readHubs(Path table) {
        return numbered(() -> HubsTable.read(table, opened.grid(), notice -> {}));
    }

    /**
     * The positions of a CSV table or workbook of {@code name,source,sink,mw,kind}, whose ends are buses or these hubs.
     *
     * @throws CaseException if the table cannot be read
     */
    public List<Position> readPositions(Path table, List<Hub> hubs) {
        List<org.clearline.internal.market.Hub> known =
                hubs.stream().map(hub -> hub.indexed(numbering::bus)).toList();
        return CaseException.translating(() -> PositionsTable.read(table, opened.grid(), known, notice -> {}))
                .positions()
                .stream()
                .map(it -> Position.of(it, numbering))
                .toList();
    }

    private List<Hub> numbered(Supplier<List<org.clearline.internal.market.Hub>> hubs) {
        return CaseException.translating(hubs).stream()
                .map(hub -> Hub.of(hub, numbering))
                .toList();
    }

    /** A sentence for each convention that was applied in reading the case. */
    public List<String> notices() {
        return opened.notices();
    }

    /** The buses' numbers, in file order. */
    public List<Integer> buses() {
        return numbering.buses();
    }

    /** How many units there are, in service or not. */
    public int unitCount() {
        return opened.grid().units().size();
    }

    /** How many branches there are, in service or not. */
    public int branchCount() {
        return opened.grid().branches().size();
    }

    /** How many DC lines there are, in service or not. */
    public int dcLineCount() {
        return opened.grid().dcLines().size();
    }
}
