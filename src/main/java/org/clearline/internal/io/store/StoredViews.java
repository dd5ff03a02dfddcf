package org.clearline.internal.io.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.results.PartFile;
import org.clearline.internal.io.results.PartFolder;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.Spread;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.study.experiment.StudySettings;

/**
 * {@link SavedViews} as a study file holds them. The component names are the format: change none. {@code risk} and
 * {@code experiment} have one item or none, and the risk run's summary is a part of its own.
 */
record StoredViews(
        List<CaseForm> cases,
        List<CaseRiskForm> caseRisks,
        List<RiskForm> risk,
        StoredCommitment commitment,
        List<ExperimentForm> experiment,
        @Added List<StoredSchedule> schedule,
        @Added List<PositionForm> positions,
        @Added List<StoredScheduleRisk> scheduleRisk) {
    static final String RISK = "risk.bin";

    /** Adds to {@code grids} those that it lacks. */
    static StoredViews of(SavedViews views, List<Grid> grids) {
        return new StoredViews(
                Stored.each(views.cases(), it -> new CaseForm(it.name(), StoredStudy.StateForm.of(it.state(), grids))),
                Stored.each(views.caseRisks(), it -> CaseRiskForm.of(it, grids)),
                views.risk().map(it -> RiskForm.of(it, grids)).stream().toList(),
                StoredCommitment.of(views, grids),
                views.experiment().map(it -> ExperimentForm.of(it, grids)).stream()
                        .toList(),
                views.schedule().equals(SavedSchedule.NONE) ? List.of() : List.of(StoredSchedule.of(views.schedule())),
                Stored.each(views.portfolio().positions(), PositionForm::of),
                StoredScheduleRisk.of(views.scheduleRisk()));
    }

    static void write(BatchSummary summary, OutputStream part) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(part));
        out.writeInt(PartFile.VERSION);
        summary.write(out);
        out.flush();
    }

    static BatchSummary read(byte[] part, Grid grid) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(part))) {
            int version = in.readInt();
            Stored.check(version <= PartFile.VERSION);
            return BatchSummary.read(in, version, grid.buses().size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    SavedViews restore(List<Grid> grids, Function<String, byte[]> parts) {
        return commitment.restoreInto(
                SavedViews.NONE
                        .withCases(Stored.each(
                                cases, it -> new NamedCase(it.name(), it.state().restore(grids))))
                        .withCaseRisks(Stored.each(caseRisks, it -> it.restore(grids)))
                        .withRisk(risk.stream().findFirst().map(it -> it.restore(grids, parts.apply(RISK))))
                        .withSchedule(schedule.stream()
                                .findFirst()
                                .map(it -> it.restore(grids.get(0), parts))
                                .orElse(SavedSchedule.NONE))
                        .withPortfolio(new Portfolio(Stored.each(positions, it -> it.restore(grids.get(0)))))
                        .withScheduleRisk(scheduleRisk.stream()
                                .findFirst()
                                .map(it -> it.restore(grids.get(0), parts))
                                .orElse(SavedScheduleRisk.NONE))
                        .withExperiment(experiment.stream().findFirst().map(it -> it.restore(grids))),
                grids);
    }

    record CaseForm(String name, StoredStudy.StateForm state) {}

    record PositionForm(String name, StoredHub source, StoredHub sink, double mw, String kind) {
        static PositionForm of(Portfolio.Position it) {
            return new PositionForm(
                    it.name(),
                    StoredHub.of(it.source()),
                    StoredHub.of(it.sink()),
                    it.mw(),
                    it.kind().name());
        }

        Portfolio.Position restore(Grid grid) {
            return new Portfolio.Position(
                    name, source.restore(grid), sink.restore(grid), mw, Portfolio.Kind.valueOf(kind));
        }
    }

    record BandForm(double mean, double p5, double p95) {
        static BandForm of(CaseRisk.Band band) {
            return new BandForm(band.mean(), band.p5(), band.p95());
        }

        CaseRisk.Band restore() {
            return new CaseRisk.Band(mean, p5, p95);
        }
    }

    record HubBandForm(StoredHub hub, BandForm band) {}

    record ReliefForm(String kind, double share, double meanMw) {}

    record CaseRiskForm(
            StoredStudy.StateForm ranOn,
            double sigma,
            long seed,
            @Added List<StoredCorrelation> correlation,
            long scenarios,
            long infeasible,
            BandForm loadWeighted,
            List<BandForm> buses,
            List<HubBandForm> hubs,
            Map<String, Double> bindingShare,
            List<ReliefForm> relief) {
        static CaseRiskForm of(CaseRisk it, List<Grid> grids) {
            return new CaseRiskForm(
                    StoredStudy.StateForm.of(it.ranOn(), grids),
                    it.noise().sigma(),
                    it.noise().seed(),
                    StoredCorrelation.of(it.noise().correlation()),
                    it.scenarios(),
                    it.infeasible(),
                    BandForm.of(it.loadWeighted()),
                    Stored.each(it.buses(), BandForm::of),
                    it.hubs().entrySet().stream()
                            .map(hub -> new HubBandForm(
                                    StoredHub.of(new Hub("hub", hub.getKey())), BandForm.of(hub.getValue())))
                            .toList(),
                    new TreeMap<>(it.bindingShare()),
                    new TreeMap<>(it.relief())
                            .entrySet().stream()
                                    .map(kind -> new ReliefForm(
                                            kind.getKey().name(),
                                            kind.getValue().share(),
                                            kind.getValue().meanMw()))
                                    .toList());
        }

        CaseRisk restore(List<Grid> grids) {
            Grid grid = grids.get(0);
            Stored.check(buses.size() == grid.buses().size());
            return new CaseRisk(
                    ranOn.restore(grids),
                    new Noise(sigma, seed, StoredCorrelation.restore(correlation)),
                    scenarios,
                    infeasible,
                    loadWeighted.restore(),
                    Stored.each(buses, BandForm::restore),
                    hubs.stream()
                            .collect(Collectors.toMap(
                                    it -> it.hub().restore(grid).members(),
                                    it -> it.band().restore())),
                    bindingShare,
                    relief.stream()
                            .collect(Collectors.toMap(
                                    it -> ReliefTally.Kind.valueOf(it.kind()),
                                    it -> new ReliefTally.Amount(it.share(), it.meanMw()))));
        }
    }

    /** {@code threshold} is NaN for the usual one. */
    record RiskForm(
            StoredStudy.StateForm ranOn,
            double sigma,
            long seed,
            @Added List<StoredCorrelation> correlation,
            long asked,
            StoredHub at,
            StoredHub less,
            double threshold) {
        static RiskForm of(SavedViews.Risk it, List<Grid> grids) {
            return new RiskForm(
                    StoredStudy.StateForm.of(it.ranOn(), grids),
                    it.noise().sigma(),
                    it.noise().seed(),
                    StoredCorrelation.of(it.noise().correlation()),
                    it.asked(),
                    StoredHub.of(it.spread().at()),
                    StoredHub.of(it.spread().less()),
                    it.threshold().orElse(Double.NaN));
        }

        SavedViews.Risk restore(List<Grid> grids, byte[] part) {
            Grid grid = grids.get(0);
            Stored.check(asked > 0);
            return new SavedViews.Risk(
                    ranOn.restore(grids),
                    new Noise(sigma, seed, StoredCorrelation.restore(correlation)),
                    asked,
                    read(part, grid),
                    new Spread(at.restore(grid), less.restore(grid)),
                    Stored.optional(threshold));
        }
    }

    /** Each of {@code parts} is the text of a finished part's file. Of {@code ranOn} only the grid and rules count. */
    record ExperimentForm(
            StoredStudy.StateForm ranOn,
            List<StoredStudy.RankedForm> ranked,
            int revision,
            int configurations,
            List<Double> sigmas,
            List<Integer> trainSizes,
            int samples,
            List<Double> lossSigmas,
            int lossSeeds,
            long seed,
            @Added List<StoredCorrelation> correlation,
            List<Integer> ranks,
            List<Integer> featured,
            List<String> parts,
            boolean complete) {
        static ExperimentForm of(SavedViews.Experiment it, List<Grid> grids) {
            StudyResult result = it.result();
            StudySettings size = result.settings();
            return new ExperimentForm(
                    StoredStudy.StateForm.of(result.grid(), it.rules(), grids),
                    Stored.each(it.ranked(), StoredStudy.RankedForm::of),
                    it.revision(),
                    size.configurations(),
                    size.sigmas(),
                    size.trainSizes(),
                    size.samples(),
                    size.lossSigmas(),
                    size.lossSeeds(),
                    size.seed(),
                    StoredCorrelation.of(size.correlation()),
                    result.ranks(),
                    result.featured(),
                    result.outcomes().entrySet().stream()
                            .map(PartFolder::text)
                            .sorted()
                            .toList(),
                    result.complete());
        }

        SavedViews.Experiment restore(List<Grid> grids) {
            SavedStudy.State state = ranOn.restore(grids);
            Stored.check(!trainSizes.isEmpty() && ranks.containsAll(featured));
            return new SavedViews.Experiment(
                    state.rules(),
                    Stored.each(ranked, it -> it.restore(state.grid())),
                    revision,
                    new StudyResult(
                            state.grid(),
                            new StudySettings(
                                    configurations,
                                    sigmas,
                                    trainSizes,
                                    samples,
                                    lossSigmas,
                                    lossSeeds,
                                    seed,
                                    StoredCorrelation.restore(correlation)),
                            ranks,
                            featured,
                            parts.stream()
                                    .map(PartFolder::parse)
                                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                            complete));
        }
    }
}
