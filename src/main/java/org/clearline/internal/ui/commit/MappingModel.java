package org.clearline.internal.ui.commit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.io.profiles.Profiles;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.io.store.SavedViews.ProfileFile;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.profile.Misfit;
import org.clearline.internal.profile.NameMatcher;
import org.clearline.internal.profile.Place;
import org.clearline.internal.profile.Scale;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Workspace;

/** The profiles that are loaded, and what their series stand for. It starts with the synthetic year for every case. */
final class MappingModel {
    static final FileType PROFILES = FileType.of("Hourly profile", "csv", "xlsx", "xls", "tsv", "txt");

    private final Workspace workspace;
    private final Job reading;
    private final ReadOnlyObjectWrapper<Mapping> mapping;
    private final ObjectProperty<ReadOptions> options = new SimpleObjectProperty<>(ReadOptions.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<Proposal>> proposal = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Latest fitting;
    private List<ProfileFile> sources = List.of();
    private boolean restoring;

    /** Something about the load's size that the user should know at once, and the one step that would change it. */
    record Proposal(String text, String action, Runnable step) {}

    MappingModel(Workspace workspace) {
        this.workspace = workspace;
        reading = workspace.jobs().create("Reading the profile");
        mapping = new ReadOnlyObjectWrapper<>(Mapping.synthetic(grid()));
        workspace.document().onOpen(this::restore);
        fitting = workspace.jobs().latest();
        mapping.addListener((property, was, is) -> judgeSize(is));
        options.addListener((property, was, is) -> {
            if (!restoring) {
                workspace.document().touch();
                readAgain();
            }
        });
        mapping.addListener((property, was, is) -> {
            if (!restoring) {
                workspace.document().touch();
            }
        });
        restore();
    }

    /** A message of the reader's, with the command line's options replaced by the window's. */
    static String inWindowWords(String message) {
        String menu = ReadingMenu.TITLE;
        return message.replace("--dates day-first or --dates month-first", "the " + menu + " menu")
                .replace("--decimal point or --decimal comma", "the " + menu + " menu")
                .replace("--sheet", menu + " ▸ Sheet or table")
                .replace("--time-column", menu + " ▸ Column of times")
                .replace("with --map 'NAME=mw'", "under the table of series")
                .replaceAll("--gaps (\\w+)", menu + " ▸ $1 gaps");
    }

    static String use(Assignment.Role role) {
        return role.name().charAt(0) + role.name().substring(1).toLowerCase(Locale.ROOT);
    }

    static String values(Scale scale) {
        if (scale instanceof Scale.Peak peak) {
            return "Peak " + NumberText.significant(peak.mw(), 6) + " MW";
        }
        return scale instanceof Scale.PerUnit ? "× nominal" : "MW";
    }

    ReadOnlyObjectProperty<Mapping> mapping() {
        return mapping.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Proposal>> proposal() {
        return proposal.getReadOnlyProperty();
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

    /** Whether there is only the synthetic year, unchanged. */
    boolean isAsItComes() {
        return sources.isEmpty()
                && options.get().equals(ReadOptions.DEFAULT)
                && mapping.get().equals(Mapping.synthetic(grid()));
    }

    SavedViews.Profiles saved(CommitSettings settings) {
        return new SavedViews.Profiles(sources, mapping.get(), options.get(), settings);
    }

    /** Takes up what the open study holds, without reading a file. */
    private void restore() {
        Optional<SavedViews.Profiles> saved =
                workspace.document().viewWork().opened().profiles();
        restoring = true;
        reading.cancel();
        sources = saved.map(SavedViews.Profiles::files).orElse(List.of());
        options.set(saved.map(SavedViews.Profiles::options).orElse(ReadOptions.DEFAULT));
        mapping.set(saved.map(SavedViews.Profiles::mapping).orElseGet(() -> Mapping.synthetic(grid())));
        restoring = false;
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
            List<ProfileFile> kept = sources.stream()
                    .filter(it -> it.role() != role || !(load || it.path().equals(added.path())))
                    .toList();
            List<Assignment> assignments = new ArrayList<>(mapping.get().assignments());
            assignments.removeIf(
                    it -> sourceOf(it).map(source -> !kept.contains(source)).orElse(load));
            assignments.addAll(load ? 0 : assignments.size(), NameMatcher.match(grid(), added.profile(), role));
            sources = Stream.concat(kept.stream(), Stream.of(added)).toList();
            assignments.sort(Assignment.IN_USE_FIRST);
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

    private void judgeSize(Mapping judged) {
        Grid grid = grid();
        fitting.submit(
                () -> Misfit.of(grid, judged)
                        .map(misfit -> new Proposal(
                                misfit.text(),
                                "Scale to " + NumberText.fixed(misfit.fittingPeakMw(), 0) + " MW",
                                () -> setPeakMw(OptionalDouble.of(misfit.fittingPeakMw()))))
                        .or(() -> judged.assignments().stream().anyMatch(Assignment::looksLikeMultiples)
                                ? Optional.of(new Proposal(Mapping.MULTIPLES, "Read as MW", this::readAsMw))
                                : Optional.empty()),
                proposal::set,
                // The chart beside the table says why a mapping cannot be used.
                message -> proposal.set(Optional.empty()));
    }

    private void readAsMw() {
        setAssignments(mapping.get().assignments().stream()
                .map(it -> it.looksLikeMultiples() ? it.withScale(Scale.MW) : it)
                .toList());
    }

    private void readAgain() {
        List<ProfileFile> before = sources;
        ReadOptions asked = options.get();
        reading.start(
                run -> before.stream()
                        .map(it -> read(InputFile.path(it.path()), it.role(), asked))
                        .toList(),
                after -> {
                    List<Assignment> assignments = new ArrayList<>(mapping.get().assignments().stream()
                            .filter(it -> sourceOf(it).isEmpty())
                            .toList());
                    for (int i = 0; i < after.size(); i++) {
                        ProfileFile old = before.get(i);
                        ProfileFile source = after.get(i);
                        assignments.addAll(
                                source.role() == Assignment.Role.LOAD ? 0 : assignments.size(),
                                NameMatcher.match(grid(), source.profile(), source.role()).stream()
                                        .map(it -> asBefore(it, old))
                                        .toList());
                    }
                    sources = after;
                    assignments.sort(Assignment.IN_USE_FIRST);
                    setAssignments(assignments);
                });
    }

    /** Keeps the user's choices for a series that has been read again. */
    private Assignment asBefore(Assignment fresh, ProfileFile old) {
        return mapping.get().assignments().stream()
                .filter(it -> it.profile().equals(old.profile())
                        && it.series().name().equals(fresh.series().name()))
                .findFirst()
                .map(it ->
                        new Assignment(fresh.profile(), fresh.series(), it.role(), it.place(), it.scale(), it.sigma()))
                .orElse(fresh);
    }

    private static ProfileFile read(Path file, Assignment.Role role, ReadOptions options) {
        try {
            return new ProfileFile(file.toAbsolutePath().toString(), role, Profiles.read(file, options));
        } catch (InputException e) {
            throw new InputException(inWindowWords(String.valueOf(e.getMessage())), e);
        }
    }

    private Assignment.Role usualRole(Assignment assignment) {
        return NameMatcher.roleOf(
                assignment.profile(),
                assignment.series(),
                sourceOf(assignment).map(ProfileFile::role).orElse(Assignment.Role.LOAD));
    }

    /** Empty for the synthetic year. */
    @SuppressWarnings("ReferenceEquality") // One file may be loaded twice, as load and as wind.
    private Optional<ProfileFile> sourceOf(Assignment assignment) {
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
