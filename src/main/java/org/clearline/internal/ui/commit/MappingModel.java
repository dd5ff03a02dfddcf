package org.clearline.internal.ui.commit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.io.profiles.Profiles;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.profile.NameMatcher;
import org.clearline.internal.profile.Place;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;

/** The profiles that are loaded, and what their series stand for. It starts with the synthetic year for every case. */
final class MappingModel {
    private static final FileType PROFILES = FileType.of("Hourly profile", "csv", "xlsx", "tsv", "txt");

    private final Workspace workspace;
    private final Job reading;
    private final ReadOnlyObjectWrapper<Mapping> mapping;
    private final ObjectProperty<ReadOptions> options = new SimpleObjectProperty<>(ReadOptions.DEFAULT);
    private List<Source> sources = List.of();

    /** A file, what it was loaded as, and what was read from it. */
    private record Source(Path file, Assignment.Role role, Profile profile) {}

    MappingModel(Workspace workspace) {
        this.workspace = workspace;
        reading = workspace.jobs().create("Reading the profile");
        mapping = new ReadOnlyObjectWrapper<>(Mapping.synthetic(grid()));
        workspace.document().onOpen(this::reset);
        options.addListener((property, was, is) -> readAgain());
    }

    /** A message of the reader's, with the command line's options replaced by the window's. */
    static String inWindowWords(String message) {
        return message.replace("--dates day-first or --dates month-first", "the Reading menu")
                .replace("--decimal point or --decimal comma", "the Reading menu")
                .replace("--sheet", "the Reading menu")
                .replaceAll("--gaps (\\w+)", "Reading ▸ $1 gaps");
    }

    ReadOnlyObjectProperty<Mapping> mapping() {
        return mapping.getReadOnlyProperty();
    }

    /** Changing them reads the loaded files again. */
    ObjectProperty<ReadOptions> options() {
        return options;
    }

    /** Goes back to the synthetic year alone. */
    void reset() {
        reading.cancel();
        sources = List.of();
        mapping.set(Mapping.synthetic(grid()));
    }

    /** Asks for a file. One of load replaces the earlier load; wind and solar are added. */
    void choose(Assignment.Role role) {
        workspace
                .dialogs()
                .chooseOpen("Open a profile of " + role.word(), PROFILES)
                .ifPresent(file -> load(file, role));
    }

    void load(Path file, Assignment.Role role) {
        ReadOptions asked = options.get();
        reading.start(run -> read(file, role, asked), added -> {
            boolean load = role == Assignment.Role.LOAD;
            List<Source> kept = sources.stream()
                    .filter(it -> it.role() != role || !(load || it.file().equals(file)))
                    .toList();
            List<Assignment> assignments = new ArrayList<>(mapping.get().assignments());
            assignments.removeIf(
                    it -> sourceOf(it).map(source -> !kept.contains(source)).orElse(load));
            assignments.addAll(load ? 0 : assignments.size(), NameMatcher.match(grid(), added.profile(), role));
            sources = Stream.concat(kept.stream(), Stream.of(added)).toList();
            setAssignments(assignments);
        });
    }

    /** Changes the series at these places in the mapping. */
    void change(List<Integer> indices, UnaryOperator<Assignment> change) {
        List<Assignment> assignments = new ArrayList<>(mapping.get().assignments());
        indices.forEach(i -> assignments.set(i, change.apply(assignments.get(i))));
        setAssignments(assignments);
    }

    /**
     * Moves series to a place such as {@code area 2}, and puts ignored ones to use.
     *
     * @throws InputException if the grid has no such place
     */
    void place(List<Integer> indices, String text) {
        Place place = MappingWords.place(text);
        if (place.buses(grid()).isEmpty()) {
            throw new InputException(grid().name() + " has no bus in service at " + text.strip() + ".");
        }
        change(indices, it -> (it.isUsed() ? it : it.withRole(usualRole(it))).withPlace(place));
    }

    /** The places to offer; any bus can be typed. */
    List<Place> places() {
        return Stream.<Stream<Place>>of(
                        Stream.of(Place.SYSTEM),
                        Place.loadedAreas(grid()).stream().map(Place.Area::new),
                        Stream.of(1, 2, 3).map(Place.Third::new))
                .flatMap(Function.identity())
                .toList();
    }

    void setPeakMw(OptionalDouble peakMw) {
        if (peakMw.orElse(1) <= 0) {
            throw new InputException("The peak must be above 0 MW. Leave it empty to keep the profile's own.");
        }
        Magnitude.POWER.checked("The peak", peakMw.orElse(1));
        mapping.set(
                new Mapping(mapping.get().assignments(), peakMw, mapping.get().curtailable()));
    }

    void setCurtailable(boolean curtailable) {
        mapping.set(new Mapping(mapping.get().assignments(), mapping.get().peakMw(), curtailable));
    }

    private void readAgain() {
        List<Source> before = sources;
        ReadOptions asked = options.get();
        reading.start(
                run -> before.stream()
                        .map(it -> read(it.file(), it.role(), asked))
                        .toList(),
                after -> {
                    List<Assignment> assignments = new ArrayList<>(mapping.get().assignments().stream()
                            .filter(it -> sourceOf(it).isEmpty())
                            .toList());
                    for (int i = 0; i < after.size(); i++) {
                        Source old = before.get(i);
                        Source source = after.get(i);
                        assignments.addAll(
                                source.role() == Assignment.Role.LOAD ? 0 : assignments.size(),
                                NameMatcher.match(grid(), source.profile(), source.role()).stream()
                                        .map(it -> asBefore(it, old))
                                        .toList());
                    }
                    sources = after;
                    setAssignments(assignments);
                });
    }

    /** Keeps the user's choices for a series that has been read again. */
    private Assignment asBefore(Assignment fresh, Source old) {
        return mapping.get().assignments().stream()
                .filter(it -> it.profile().equals(old.profile())
                        && it.series().name().equals(fresh.series().name()))
                .findFirst()
                .map(it ->
                        new Assignment(fresh.profile(), fresh.series(), it.role(), it.place(), it.scale(), it.sigma()))
                .orElse(fresh);
    }

    private static Source read(Path file, Assignment.Role role, ReadOptions options) {
        try {
            return new Source(file, role, Profiles.read(file, options));
        } catch (InputException e) {
            throw new InputException(inWindowWords(String.valueOf(e.getMessage())), e);
        }
    }

    private Assignment.Role usualRole(Assignment assignment) {
        return NameMatcher.roleOf(
                assignment.profile(),
                assignment.series(),
                sourceOf(assignment).map(Source::role).orElse(Assignment.Role.LOAD));
    }

    /** Empty for the synthetic year. */
    @SuppressWarnings("ReferenceEquality") // One file may be loaded twice, as load and as wind.
    private Optional<Source> sourceOf(Assignment assignment) {
        return sources.stream()
                .filter(it -> it.profile() == assignment.profile())
                .findFirst();
    }

    private void setAssignments(List<Assignment> assignments) {
        mapping.set(
                new Mapping(assignments, mapping.get().peakMw(), mapping.get().curtailable()));
    }

    private Grid grid() {
        return workspace.document().grid();
    }
}
