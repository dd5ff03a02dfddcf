package org.clearline.internal.io.store;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.commit.CommittedHour;
import org.clearline.internal.commit.GapSample;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.profile.Scale;
import org.clearline.internal.support.Values;

/**
 * Profiles, their mapping and a commitment as a study file holds them. The component names are the format: change none.
 * Each profile is held once, and known by its place; {@code loaded} and {@code committed} have one item or none.
 */
record StoredCommitment(List<ProfileForm> profiles, List<LoadedForm> loaded, List<CommittedForm> committed) {
    static StoredCommitment of(SavedViews views, List<Grid> grids) {
        List<Profile> profiles = new ArrayList<>();
        List<LoadedForm> loaded =
                views.profiles().map(it -> LoadedForm.of(it, profiles)).stream().toList();
        List<CommittedForm> committed = views.commitment().map(it -> CommittedForm.of(it, profiles, grids)).stream()
                .toList();
        return new StoredCommitment(Stored.each(profiles, ProfileForm::of), loaded, committed);
    }

    SavedViews restoreInto(SavedViews views, List<Grid> grids) {
        List<Profile> all = Stored.each(profiles, ProfileForm::restore);
        return views.withCommitment(
                loaded.stream().findFirst().map(it -> it.restore(all)),
                committed.stream().findFirst().map(it -> it.restore(all, grids)));
    }

    @SuppressWarnings("ReferenceEquality") // One file may be loaded twice, as load and as wind.
    private static int place(Profile profile, List<Profile> profiles) {
        for (int i = 0; i < profiles.size(); i++) {
            if (profiles.get(i) == profile) {
                return i;
            }
        }
        profiles.add(profile);
        return profiles.size() - 1;
    }

    private static Assignment.Role roleNamed(String word) {
        return Stored.named(word, Assignment.Role.values(), Assignment.Role::word);
    }

    /** {@code instants} are in seconds since 1970. */
    record ProfileForm(
            String name, List<String> times, List<Long> instants, List<SeriesForm> series, List<String> notices) {
        static ProfileForm of(Profile it) {
            return new ProfileForm(
                    it.name(),
                    it.times(),
                    Stored.each(it.instants(), Instant::getEpochSecond),
                    Stored.each(it.series(), SeriesForm::of),
                    it.notices());
        }

        Profile restore() {
            List<Profile.Series> all = Stored.each(series, SeriesForm::restore);
            Stored.check(!times.isEmpty()
                    && (instants.isEmpty() || instants.size() == times.size())
                    && all.stream()
                            .allMatch(
                                    it -> it.fault().isPresent() || it.values().size() == times.size()));
            return new Profile(name, times, Stored.each(instants, Instant::ofEpochSecond), all, notices);
        }
    }

    /** {@code values} are big-endian doubles in Base64; {@code fault} has one item or none. */
    record SeriesForm(String name, String values, List<String> fault) {
        static SeriesForm of(Profile.Series it) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * it.values().size());
            bytes.asDoubleBuffer().put(it.values().toArray());
            return new SeriesForm(
                    it.name(),
                    Base64.getEncoder().encodeToString(bytes.array()),
                    it.fault().stream().toList());
        }

        Profile.Series restore() {
            DoubleBuffer read =
                    ByteBuffer.wrap(Base64.getDecoder().decode(values)).asDoubleBuffer();
            return new Profile.Series(
                    name,
                    Values.generate(read.remaining(), read::get),
                    fault.stream().findFirst());
        }
    }

    /** {@code scale} is {@code mw}, {@code per-unit} or {@code peak}, and only the last has a {@code peakMw}. */
    record AssignmentForm(
            int profile, int series, String role, String place, String scale, double peakMw, double sigma) {
        static AssignmentForm of(Assignment it, List<Profile> profiles) {
            return new AssignmentForm(
                    StoredCommitment.place(it.profile(), profiles),
                    it.profile().series().indexOf(it.series()),
                    it.role().word(),
                    it.place().word(),
                    it.scale() instanceof Scale.Peak ? "peak" : it.scale() instanceof Scale.PerUnit ? "per-unit" : "mw",
                    it.scale() instanceof Scale.Peak peak ? peak.mw() : 0,
                    it.sigma());
        }

        Assignment restore(List<Profile> profiles) {
            Scale scaled = switch (scale) {
                case "mw" -> Scale.MW;
                case "per-unit" -> Scale.PER_UNIT;
                case "peak" -> new Scale.Peak(peakMw);
                default -> throw new IllegalArgumentException(scale);
            };
            Profile source = profiles.get(profile);
            return new Assignment(
                    source, source.series().get(series), roleNamed(role), MappingWords.place(place), scaled, sigma);
        }
    }

    /** With the settings of a commitment. {@code peakMw} is NaN where the load is not rescaled. */
    record MappingForm(
            List<AssignmentForm> assignments,
            double peakMw,
            boolean curtailable,
            double reserve,
            int top,
            int gapHours) {
        static MappingForm of(Mapping it, CommitSettings settings, List<Profile> profiles) {
            return new MappingForm(
                    Stored.each(it.assignments(), one -> AssignmentForm.of(one, profiles)),
                    it.peakMw().orElse(Double.NaN),
                    it.curtailable(),
                    settings.margin(),
                    settings.top(),
                    settings.gapHours());
        }

        Mapping restore(List<Profile> profiles) {
            return new Mapping(
                    Stored.each(assignments, it -> it.restore(profiles)), Stored.optional(peakMw), curtailable);
        }

        CommitSettings restoreSettings() {
            return new CommitSettings(
                    reserve, top, gapHours, Runtime.getRuntime().availableProcessors());
        }
    }

    record FileForm(String path, String role, int profile) {}

    /** The choices are the names of those of {@link ReadOptions}; {@code sheet} and {@code timeColumn} have one item or none. */
    record LoadedForm(
            List<FileForm> files,
            MappingForm mapping,
            String dates,
            String gaps,
            String decimal,
            List<String> sheet,
            List<String> timeColumn) {
        static LoadedForm of(SavedViews.Profiles it, List<Profile> profiles) {
            ReadOptions options = it.options();
            return new LoadedForm(
                    Stored.each(
                            it.files(),
                            file -> new FileForm(file.path(), file.role().word(), place(file.profile(), profiles))),
                    MappingForm.of(it.mapping(), it.settings(), profiles),
                    options.dates().name(),
                    options.gaps().name(),
                    options.decimal().name(),
                    options.sheet().stream().toList(),
                    options.timeColumn().stream().toList());
        }

        SavedViews.Profiles restore(List<Profile> profiles) {
            return new SavedViews.Profiles(
                    Stored.each(
                            files,
                            it -> new SavedViews.ProfileFile(
                                    it.path(), roleNamed(it.role()), profiles.get(it.profile()))),
                    mapping.restore(profiles),
                    new ReadOptions(
                            ReadOptions.DateOrder.valueOf(dates),
                            ReadOptions.Gaps.valueOf(gaps),
                            ReadOptions.DecimalMark.valueOf(decimal),
                            sheet.stream().findFirst(),
                            timeColumn.stream().findFirst()),
                    mapping.restoreSettings());
        }
    }

    /** The sets of units are little-endian bits in Base64. */
    record UnitsForm(
            double cost,
            String on,
            String free,
            int bindingBranches,
            double reserveShortfallMw,
            double curtailedMw,
            double shedMw,
            double overloadMw,
            @Added double reserveMw,
            @Added double lossesMw) {
        static UnitsForm of(CommittedHour.Committed it) {
            return new UnitsForm(
                    it.cost(),
                    text(it.unitsOn()),
                    text(it.unitsFree()),
                    it.bindingBranches(),
                    it.marginShortfallMw(),
                    it.curtailedMw(),
                    it.shedMw(),
                    it.overloadMw(),
                    it.reserveMw(),
                    it.lossesMw());
        }

        CommittedHour.Outcome restore() {
            return new CommittedHour.Committed(
                    cost,
                    bits(on),
                    bits(free),
                    bindingBranches,
                    reserveShortfallMw,
                    curtailedMw,
                    shedMw,
                    overloadMw,
                    reserveMw,
                    lossesMw);
        }

        private static String text(BitSet units) {
            return Base64.getEncoder().encodeToString(units.toByteArray());
        }

        private static BitSet bits(String text) {
            return BitSet.valueOf(Base64.getDecoder().decode(text));
        }
    }

    /** {@code units} has one item, or none for an hour with no commitment, which alone has the last two. */
    record HourForm(
            int number,
            String time,
            double loadMw,
            double renewableMw,
            List<UnitsForm> units,
            boolean proved,
            String explanation) {
        static HourForm of(CommittedHour it) {
            CommittedHour.Uncommitted none = it.outcome() instanceof CommittedHour.Uncommitted why
                    ? why
                    : new CommittedHour.Uncommitted(false, "");
            return new HourForm(
                    it.number(),
                    it.time(),
                    it.loadMw(),
                    it.renewableMw(),
                    it.committed().map(UnitsForm::of).stream().toList(),
                    none.proved(),
                    none.explanation());
        }

        CommittedHour restore() {
            return new CommittedHour(
                    number,
                    time,
                    loadMw,
                    renewableMw,
                    units.isEmpty()
                            ? new CommittedHour.Uncommitted(proved, explanation)
                            : units.get(0).restore());
        }
    }

    record GapForm(int hour, double cost, double milpCost, boolean finished) {}

    /** Of {@code ranOn} only the grid and the rules count. */
    record CommittedForm(
            StoredStudy.StateForm ranOn,
            MappingForm mapping,
            List<HourForm> hours,
            List<StoredStudy.RankedForm> top,
            int distinct,
            List<GapForm> gaps,
            List<String> notices) {
        static CommittedForm of(SavedViews.Commitment it, List<Profile> profiles, List<Grid> grids) {
            CommitmentResult result = it.result();
            return new CommittedForm(
                    StoredStudy.StateForm.of(it.grid(), it.rules(), grids),
                    MappingForm.of(it.mapping(), it.settings(), profiles),
                    Stored.each(result.hours(), HourForm::of),
                    Stored.each(result.top(), StoredStudy.RankedForm::of),
                    result.distinct(),
                    Stored.each(
                            result.gaps(), gap -> new GapForm(gap.hour(), gap.cost(), gap.milpCost(), gap.finished())),
                    result.notices());
        }

        SavedViews.Commitment restore(List<Profile> profiles, List<Grid> grids) {
            SavedStudy.State state = ranOn.restore(grids);
            return new SavedViews.Commitment(
                    state.grid(),
                    state.rules(),
                    mapping.restore(profiles),
                    mapping.restoreSettings(),
                    new CommitmentResult(
                            Stored.each(hours, HourForm::restore),
                            Stored.each(top, it -> it.restore(state.grid())),
                            distinct,
                            Stored.each(gaps, it -> new GapSample(it.hour(), it.cost(), it.milpCost(), it.finished())),
                            notices));
        }
    }
}
