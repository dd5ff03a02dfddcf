package org.clearline.internal.ui.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Conventions;
import org.clearline.internal.io.tables.PositionsTable;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.Spread;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Named;
import org.clearline.internal.ui.model.Workspace;

/** Loads, adds, changes and removes positions, with no window. Each change can be undone. */
final class PositionsModel {
    private static final double USUAL_MW = 100;

    private final Workspace workspace;
    private final Document document;
    private final Job reading;
    private final StringProperty chosenName = new SimpleStringProperty("");
    private final ObjectBinding<Optional<Portfolio.Position>> chosen;

    PositionsModel(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        reading = workspace.jobs().create("Reading the positions");
        chosen = Bindings.createObjectBinding(
                () -> all().stream()
                        .filter(it -> it.name().equals(chosenName.get()))
                        .findFirst(),
                chosenName,
                document.named());
        document.viewWork().choices().join("position", chosenName::get, chosenName::set);
    }

    /** The position that the fields change and the charts show; empty for the whole portfolio. */
    ObservableValue<Optional<Portfolio.Position>> chosen() {
        return chosen;
    }

    void choose(String name) {
        chosenName.set(name);
    }

    /** Asks for a table, whose positions replace the present ones. */
    void load() {
        Grid grid = document.grid();
        List<Hub> hubs = document.named().get().hubs();
        List<String> notices = new ArrayList<>();
        workspace
                .dialogs()
                .chooseOpen("Load a table of positions", FileType.TABLE_OR_WORKBOOK)
                .ifPresent(file -> reading.start(run -> PositionsTable.read(file, grid, hubs, notices::add), read -> {
                    int replaced = all().size();
                    choose("");
                    set("Load positions", read.positions().stream());
                    workspace
                            .jobs()
                            .say("Read " + Conventions.counted(read.positions().size(), "{position|positions}")
                                    + " from " + file.getFileName() + (replaced == 0 ? "" : ", in place of " + replaced)
                                    + ". " + String.join(" ", notices));
                }));
    }

    /** Adds an obligation between the first two buses in service, for the user to change. */
    void add() {
        Grid grid = document.grid();
        List<Hub> ends = IntStream.range(0, grid.buses().size())
                .filter(bus -> grid.buses().get(bus).inService())
                .limit(2)
                .mapToObj(bus -> Spread.end(grid, bus))
                .toList();
        if (ends.size() < 2 || all().size() == Portfolio.MOST) {
            workspace.jobs().say("A position needs two buses, and a study holds at most 1,000.");
            return;
        }
        String name = Named.unused(
                "Position", all().stream().map(Portfolio.Position::name).toList());
        set(
                "Add " + name,
                Stream.concat(
                        all().stream(),
                        Stream.of(new Portfolio.Position(
                                name, ends.get(0), ends.get(1), USUAL_MW, Portfolio.Kind.OBLIGATION))));
        choose(name);
    }

    void remove(List<Portfolio.Position> gone) {
        set(
                "Remove " + Conventions.counted(gone.size(), "{position|positions}"),
                all().stream().filter(it -> !gone.contains(it)));
    }

    /** This and the setters below change the chosen position, or refuse with an {@link InputException}. */
    void rename(String name) {
        change(it -> new Portfolio.Position(name, it.source(), it.sink(), it.mw(), it.kind()));
    }

    void setMw(double mw) {
        change(it -> new Portfolio.Position(it.name(), it.source(), it.sink(), mw, it.kind()));
    }

    void setKind(Portfolio.Kind kind) {
        change(it -> new Portfolio.Position(it.name(), it.source(), it.sink(), it.mw(), kind));
    }

    /** Takes a bus's number or a hub's name. */
    void setEnd(boolean source, String typed) {
        setEnd(
                source,
                PositionsTable.end(
                        typed, document.grid(), document.named().get().hubs()));
    }

    /** Giving one end the other's place turns the position round. */
    void setEnd(boolean source, Hub end) {
        change(it -> {
            Hub own = source ? it.source() : it.sink();
            Hub other = source ? it.sink() : it.source();
            Hub kept = other.members().equals(end.members()) ? own : other;
            return new Portfolio.Position(it.name(), source ? end : kept, source ? kept : end, it.mw(), it.kind());
        });
    }

    private void change(UnaryOperator<Portfolio.Position> change) {
        chosen.get().ifPresent(old -> {
            Portfolio.Position changed = change.apply(old);
            set("Change " + old.name(), all().stream().map(it -> it.equals(old) ? changed : it));
            choose(changed.name());
        });
    }

    private void set(String step, Stream<Portfolio.Position> positions) {
        Portfolio next = new Portfolio(positions.toList());
        document.editNamed(step, now -> now.withPortfolio(next));
    }

    private List<Portfolio.Position> all() {
        return document.named().get().portfolio().positions();
    }
}
