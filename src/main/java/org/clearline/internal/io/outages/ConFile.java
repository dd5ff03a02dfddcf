package org.clearline.internal.io.outages;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.rules.Outage;
import org.jspecify.annotations.Nullable;

/** Reads the CONTINGENCY blocks of a PSS/E contingency description file. */
final class ConFile {
    private static final String[] OPENING = {"OPEN", "TRIP", "DISCONNECT", "REMOVE"};
    private static final String[] CHANGING = {
        "SET", "CHANGE", "ALTER", "MODIFY", "INCREASE", "RAISE", "DECREASE", "REDUCE", "MOVE", "CLOSE", "ADD", "BLOCK"
    };

    private final String name;
    private final Iterator<String> lines;
    private final Grid grid;
    private final Circuits circuits;
    private final OutageList list;
    private final Consumer<String> notices;
    private int line;

    ConFile(TextFile file, Grid grid, OutageList list, Consumer<String> notices) {
        name = file.name();
        lines = file.text().lines().iterator();
        this.grid = grid;
        this.list = list;
        this.notices = notices;
        circuits = new Circuits(grid);
    }

    void read() {
        for (Statement it = next(); it != null; it = next()) {
            if (it.take("END")) {
                if (next() != null) {
                    notices.accept(name + " ends at the END on line " + it.line() + ", so what follows is not read.");
                }
                break;
            } else if (it.take("CONTINGENCY")) {
                list.add(it.line(), contingency(it));
            } else if (it.take("SINGLE", "DOUBLE", "BUSDOUBLE", "PARALLEL", "SKIP")) {
                throw it.error("outages that are generated from a subsystem are not supported, since subsystems are"
                        + " defined in another file. For every single branch, choose n-1; otherwise write each outage as"
                        + " a CONTINGENCY block.");
            } else if (it.take("BUSNAMES")) {
                throw it.error("buses must be given by number, not by name. Save the file with bus numbers.");
            } else if (it.take("DEFAULT")) {
                block(it, unused -> {});
            } else if (!it.take("BUSNUMBERS")) {
                throw it.unexpected("CONTINGENCY or END");
            }
        }
        if (circuits.countedParallels()) {
            notices.accept(grid.name() + " has parallel branches without circuit identifiers. They are taken for"
                    + " circuits 1, 2 and so on, in the order of the case.");
        }
    }

    private Outage contingency(Statement opening) {
        String label = opening.rest();
        Events events = new Events();
        block(opening, events::add);
        return new Outage(label, events.branches(), events.changesMore);
    }

    /** Passes on each statement up to the block's END. */
    private void block(Statement opening, Consumer<Statement> reader) {
        for (Statement it = next(); it != null && !it.take("CONTINGENCY"); it = next()) {
            if (it.take("END")) {
                return;
            }
            reader.accept(it);
        }
        throw opening.error("the block that starts here has no END.");
    }

    /** The next statement that is neither blank nor a comment. */
    private @Nullable Statement next() {
        while (lines.hasNext()) {
            Statement statement = new Statement(name, ++line, lines.next());
            if (!statement.isDone() && !statement.take("COM", "ECHO", "TRACE")) {
                return statement;
            }
        }
        return null;
    }

    /** What one contingency does. */
    private final class Events {
        private final Set<Integer> opened = new LinkedHashSet<>();
        private final List<List<Integer>> stars = new ArrayList<>();
        private boolean changesMore;

        void add(Statement it) {
            if (it.take(CHANGING)) {
                changesMore = true;
            } else if (it.take(OPENING)) {
                open(it);
            } else {
                throw it.unexpected("an event such as OPEN BRANCH, or END,");
            }
            if (it.endsWith("DISPATCH")) {
                block(it, unused -> {});
            }
        }

        /** A star's bus has no load, so its last leg carries nothing. Left closed, it keeps the island whole. */
        List<Integer> branches() {
            stars.forEach(
                    legs -> legs.stream().filter(grid::isClosed).findFirst().ifPresent(opened::remove));
            return List.copyOf(opened);
        }

        private void open(Statement it) {
            if (it.take("BRANCH", "LINE")) {
                openBranch(it, false);
            } else if (it.take("THREEWINDING")) {
                openBranch(it, true);
            } else if (it.take("BUS")) {
                opened.addAll(circuits.branchesAt(circuits.bus(it)));
                it.expectEnd();
            } else if (it.take("UNIT", "MACHINE", "LOAD")) {
                busOfDevice(it);
                changesMore = true;
            } else if (it.take("SHUNT")) {
                changesMore |= grid.buses().get(busOfDevice(it)).shuntMw() != 0;
            } else if (it.take("SWSHUNT")) {
                busOfDevice(it);
            } else {
                throw it.unexpected("BRANCH, THREEWINDING, BUS, MACHINE, LOAD or SHUNT");
            }
        }

        private void openBranch(Statement it, boolean oneWinding) {
            it.expect("FROM", "AT");
            List<Integer> buses = new ArrayList<>();
            do {
                it.take("BUS");
                buses.add(circuits.bus(it));
            } while (buses.size() < 3 && it.take("TO"));
            if (buses.size() < (oneWinding ? 3 : 2)) {
                throw it.unexpected("TO BUS");
            }
            String circuit = it.take("CIRCUIT", "CKT") ? it.word("a circuit identifier") : "1";
            it.expectEnd();
            if (buses.size() == 2) {
                opened.add(circuits.branch(it, buses.get(0), buses.get(1), circuit));
            } else if (oneWinding) {
                opened.add(circuits.windings(it, buses, circuit).get(0));
            } else {
                List<Integer> legs =
                        circuits.windings(it, buses, circuit).stream().sorted().toList();
                opened.addAll(legs);
                stars.add(legs);
            }
        }

        private int busOfDevice(Statement it) {
            if (!it.take("FROM", "AT")) {
                it.word("an identifier");
                it.expect("FROM", "AT");
            }
            it.take("BUS");
            return circuits.bus(it);
        }
    }
}
