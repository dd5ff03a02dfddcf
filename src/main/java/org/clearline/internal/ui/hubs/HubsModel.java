package org.clearline.internal.ui.hubs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.tables.HubsTable;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Named;
import org.clearline.internal.ui.model.Workspace;

/** Makes, renames and removes hubs, with no window. Each change can be undone. */
public final class HubsModel {

    private final Workspace workspace;
    private final Document document;
    private final Job reading;
    private final ReadOnlyObjectWrapper<Optional<Hub>> chosen = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final List<Runnable> onAdded = new ArrayList<>();

    public HubsModel(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        reading = workspace.jobs().create("Reading the hubs");
        document.named()
                .addListener((property, was, is) -> chosen.set(chosen.get().filter(is.hubs()::contains)));
    }

    public List<Hub> all() {
        return document.named().get().hubs();
    }

    /** The hub that the table's tools act on. */
    public ReadOnlyObjectProperty<Optional<Hub>> chosen() {
        return chosen.getReadOnlyProperty();
    }

    /** Runs an action each time that the user adds hubs. */
    public void onAdded(Runnable action) {
        onAdded.add(action);
    }

    /** Chooses a hub, and marks its buses on the map. */
    public void choose(Hub hub) {
        chosen.set(Optional.of(hub));
        workspace
                .selection()
                .mark(hub.members().stream().map(PriceSum.Term::bus).toList());
    }

    /** A zone for each of the case's areas, weighted by the present loads. */
    public void addAreas() {
        Inputs inputs = document.inputs().get();
        reading.start(
                run -> Hub.ofAreas(inputs.grid(), inputs.configuration().loadMw()), zones -> add(zones, List.of()));
    }

    public void addFromTable() {
        workspace
                .dialogs()
                .chooseOpen("Load a table of hubs", FileType.TEXT_TABLE)
                .ifPresent(this::addFromTable);
    }

    public void addFromTable(Path file) {
        Grid grid = document.grid();
        List<String> notices = new ArrayList<>();
        reading.start(run -> HubsTable.read(file, grid, notices::add), hubs -> add(hubs, notices));
    }

    /** The marked buses, as a hub of equal weights or as a zone weighted by the present loads. */
    public void addMarked(boolean byLoad) {
        List<Integer> buses =
                workspace.selection().marked().get().stream().sorted().toList();
        if (buses.isEmpty()) {
            workspace.jobs().say("Mark buses on the map first: hold Shift, and click each or drag a box around them.");
            return;
        }
        String name = Named.unused(
                byLoad ? "Zone" : "Hub", all().stream().map(Hub::name).toList());
        Hub hub = byLoad
                ? Hub.byLoad(
                        name, buses, document.inputs().get().configuration().loadMw())
                : Hub.even(name, buses);
        add(
                List.of(hub),
                hub.members().size() < buses.size() ? List.of("Buses with no load are left out.") : List.of());
        workspace.selection().mark(List.of());
    }

    /** Renames the chosen hub, or refuses the name with an {@link InputException}. */
    public void rename(String name) {
        chosen.get().ifPresent(hub -> {
            Hub renamed = hub.named(name);
            if (all().stream()
                    .anyMatch(other -> !other.equals(hub) && other.name().equalsIgnoreCase(renamed.name()))) {
                throw new InputException("There is a hub called " + renamed.name() + " already.");
            }
            document.editNamed(
                    "Rename " + hub.name(),
                    now -> now.withHubs(now.hubs().stream()
                            .map(it -> it.equals(hub) ? renamed : it)
                            .toList()));
            chosen.set(Optional.of(renamed));
        });
    }

    public void remove(List<Hub> hubs) {
        document.editNamed(
                "Remove " + words(hubs),
                now -> now.withHubs(
                        now.hubs().stream().filter(it -> !hubs.contains(it)).toList()));
        workspace.selection().mark(List.of());
    }

    /** One that has the name of an earlier hub, in any capitals, takes its place. */
    private void add(List<Hub> added, List<String> notices) {
        Map<String, Hub> byName = new LinkedHashMap<>();
        Stream.concat(all().stream(), added.stream())
                .forEach(hub -> byName.put(hub.name().toLowerCase(Locale.ROOT), hub));
        int replaced = all().size() + added.size() - byName.size();
        if (byName.size() > Hub.MOST) {
            workspace
                    .dialogs()
                    .error("The hubs were not added", "A study holds at most 1,000 hubs. Remove some first.");
            return;
        }
        document.editNamed("Add " + words(added), now -> now.withHubs(List.copyOf(byName.values())));
        chosen.set(added.stream().findFirst());
        workspace
                .jobs()
                .say("Added " + words(added) + (replaced > 0 ? ", replacing " + replaced + " of the same name. " : ". ")
                        + String.join(" ", notices));
        onAdded.forEach(Runnable::run);
    }

    private static String words(List<Hub> hubs) {
        return hubs.size() == 1 ? hubs.get(0).name() : hubs.size() + " hubs";
    }
}
