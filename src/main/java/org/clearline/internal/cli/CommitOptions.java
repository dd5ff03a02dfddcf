package org.clearline.internal.cli;

import java.util.List;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.commit.Commitment;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.profiles.BundledConfigurations;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.SyntheticYear;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import picocli.CommandLine.Option;

/** The options that choose a profile, map it to the grid and commit it. */
final class CommitOptions extends ProfileOptions {
    @Option(
            names = "--reserve",
            paramLabel = "SHARE",
            converter = NumberConverters.Share.class,
            description = "The capacity margin: capacity on line must exceed load by this share (default: 0.15).")
    double reserve = CommitSettings.USUAL_MARGIN;

    @Option(
            names = "--top",
            paramLabel = "N",
            converter = NumberConverters.Count.class,
            description = "Configurations to keep (default: 15).")
    int top = CommitSettings.USUAL_TOP;

    /** The most frequent configurations: at once for the bundled case and year, and otherwise by committing them. */
    List<RankedConfiguration> ranked(MarketOptions source, OpenedCase opened, int threads, Progress progress) {
        Grid grid = opened.grid();
        boolean usual = profile == null
                && peak == null
                && wind.isEmpty()
                && solar.isEmpty()
                && rules.isEmpty()
                && reserve == CommitSettings.USUAL_MARGIN
                && top <= CommitSettings.USUAL_TOP
                && opened.rules().equals(Rules.NONE);
        if (usual && BundledConfigurations.suit(grid)) {
            return BundledConfigurations.top(grid).subList(0, top);
        }
        CommitmentResult result =
                commit(source, opened, mapping(source, grid), new CommitSettings(reserve, top, 0, threads), progress);
        if (result.top().isEmpty()) {
            throw new InputException(
                    "No hour of the profile has a feasible commitment, so there are no configurations.");
        }
        return result.top();
    }

    /** Commits among the units that the case has in service, and prints the notices. */
    CommitmentResult commit(
            MarketOptions source, OpenedCase opened, Mapping mapping, CommitSettings settings, Progress progress) {
        Grid grid = opened.grid();
        CommitmentResult result =
                Commitment.run(Market.of(grid, Configuration.of(grid), opened.rules()), mapping, settings, progress);
        result.notices().forEach(source::notice);
        return result;
    }

    /** The mapping of the profiles, with the synthetic year as the load if none is given. */
    Mapping mapping(MarketOptions source, Grid grid) {
        return mapping(source, grid, profile == null ? SyntheticYear.assignments(grid) : List.of());
    }
}
