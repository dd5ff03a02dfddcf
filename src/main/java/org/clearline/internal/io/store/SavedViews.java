package org.clearline.internal.io.store;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Spread;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.study.experiment.StudyResult;

/**
 * What a study keeps of the views beyond Market. Each is empty until its view has been used.
 *
 * @param caseRisks of named cases, and of the present inputs
 */
public record SavedViews(
        List<NamedCase> cases,
        List<CaseRisk> caseRisks,
        Optional<Risk> risk,
        Optional<Profiles> profiles,
        Optional<Commitment> commitment,
        Optional<Experiment> experiment,
        SavedSchedule schedule,
        Portfolio portfolio,
        SavedScheduleRisk scheduleRisk) {
    public static final SavedViews NONE = new SavedViews(
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            SavedSchedule.NONE,
            Portfolio.NONE,
            SavedScheduleRisk.NONE);

    public SavedViews {
        cases = List.copyOf(cases);
        caseRisks = List.copyOf(caseRisks);
    }

    /**
     * A risk run and how it is shown.
     *
     * @param asked more than the summary holds, if the run was cancelled
     * @param summary never changed again
     * @param threshold of a spike, in $/MWh; empty for the usual one
     */
    public record Risk(
            SavedStudy.State ranOn,
            Noise noise,
            long asked,
            BatchSummary summary,
            Spread spread,
            OptionalDouble threshold) {}

    /** The profiles that are loaded, what their series stand for, and how they are to be read and committed. */
    public record Profiles(List<ProfileFile> files, Mapping mapping, ReadOptions options, CommitSettings settings) {}

    /** Where a profile was read from, and what it was loaded as. */
    public record ProfileFile(String path, Assignment.Role role, Profile profile) {}

    /** A commitment of every hour, with all that decided it. */
    public record Commitment(
            Grid grid, Rules rules, Mapping mapping, CommitSettings settings, CommitmentResult result) {}

    /**
     * An experiment, finished or not, with what it ran on.
     *
     * @param revision of the code that ran it; only the same one may go on with it
     */
    public record Experiment(Rules rules, List<RankedConfiguration> ranked, int revision, StudyResult result) {}

    public SavedViews withCases(List<NamedCase> changed) {
        return new SavedViews(
                changed, caseRisks, risk, profiles, commitment, experiment, schedule, portfolio, scheduleRisk);
    }

    public SavedViews withCaseRisks(List<CaseRisk> changed) {
        return new SavedViews(
                cases, changed, risk, profiles, commitment, experiment, schedule, portfolio, scheduleRisk);
    }

    public SavedViews withRisk(Optional<Risk> changed) {
        return new SavedViews(
                cases, caseRisks, changed, profiles, commitment, experiment, schedule, portfolio, scheduleRisk);
    }

    public SavedViews withCommitment(Optional<Profiles> loaded, Optional<Commitment> committed) {
        return new SavedViews(cases, caseRisks, risk, loaded, committed, experiment, schedule, portfolio, scheduleRisk);
    }

    public SavedViews withExperiment(Optional<Experiment> changed) {
        return new SavedViews(cases, caseRisks, risk, profiles, commitment, changed, schedule, portfolio, scheduleRisk);
    }

    public SavedViews withSchedule(SavedSchedule changed) {
        return new SavedViews(
                cases, caseRisks, risk, profiles, commitment, experiment, changed, portfolio, scheduleRisk);
    }

    public SavedViews withPortfolio(Portfolio changed) {
        return new SavedViews(
                cases, caseRisks, risk, profiles, commitment, experiment, schedule, changed, scheduleRisk);
    }

    public SavedViews withScheduleRisk(SavedScheduleRisk changed) {
        return new SavedViews(cases, caseRisks, risk, profiles, commitment, experiment, schedule, portfolio, changed);
    }
}
