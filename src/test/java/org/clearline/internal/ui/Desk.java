package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.store.UserSettings;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.ui.keep.Loaded;
import org.clearline.internal.ui.keep.Preferences;
import org.clearline.internal.ui.keep.Session;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.HeldWork;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.ScriptedDialogs;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.whatif.WhatIf;

/**
 * Every view model, with no window, on the triangle. Its rated line binds at 80 MW, so by hand the units make 90 and 60
 * MW and the prices are 13.6, 36 and 58.4 $/MWh.
 *
 * <pre>
 *  unit 1: 0.02 p² + 10 p    (1)-----(2)    unit 2: 0.05 p² + 30 p
 *                      80 MW   \     /
 *                               (10)  150 MW
 * </pre>
 */
public final class Desk {
    public static final String TRIANGLE = own("triangle");

    public final ScriptedDialogs dialogs = new ScriptedDialogs();
    public final HeldWork background = new HeldWork();
    public final Workspace workspace;
    public final Document document;
    public final Results results;
    public final Session session;
    public final WhatIf whatIf;

    /** A desk whose settings and autosaves are kept under {@code home}. */
    public Desk(Path home) {
        Loaded first = Loaded.read(TRIANGLE, ComparisonSettings.DEFAULT);
        workspace = Workspace.on(first.original(), dialogs, background, Runnable::run);
        document = workspace.document();
        results = Results.of(workspace);
        AppFolders folders = new AppFolders(home, home, home);
        session =
                new Session(workspace, results, new Preferences(workspace, folders, UserSettings.load(folders)), first);
        whatIf = new WhatIf(document);
        settle();
    }

    public static String own(String name) {
        return "src/test/resources/cases/" + name + ".m";
    }

    /** Opens a grid under a configuration, as a file would. */
    public void open(Grid grid, Configuration configuration) {
        Inputs inputs = Inputs.of(grid, configuration);
        workspace.selection().clear();
        document.open(inputs, inputs, KeptRanking.of(List.of(), inputs), List.of());
        settle();
    }

    /** Opens the market of {@code AccountsTest}: a DC line delivers 44 of 50 MW, sun earns 600 $/h and 30 MW of wind are curtailed. */
    public void openWindAndDcLine() {
        Grid grid = Grids.of(
                new double[] {0, 100},
                List.of(),
                List.of(Unit.at(0, 0, 200, Offer.linear(10)), Unit.at(1, 0, 200, Offer.linear(30))),
                new DcLine(0, 1, 0, 50, 1, 0.1, true, Offer.linear(0)));
        Configuration own = Configuration.of(grid);
        open(
                grid,
                new Configuration(
                        "",
                        own.loadMw(),
                        own.units(),
                        List.of(new Renewable("Sun", 1, 20, 0, false), new Renewable("Wind", 0, 80, 0, true))));
    }

    /** Without unit 2, the rated line lets 120 of the 150 MW through. */
    public void shedThirtyMw() {
        whatIf.switchUnit(1, false);
        whatIf.setLostLoadPrice(OptionalDouble.of(1000));
        settle();
    }

    /** Saves the study under {@code home}, and opens it on another desk. */
    public Desk reopened(Path home) {
        Path file = home.resolve("reopened.clearline");
        dialogs.files.add(file);
        session.saveAs();
        settle();
        Desk later = new Desk(home);
        later.session.open(file.toString());
        later.settle();
        assertThat(later.dialogs.errors).isEmpty();
        return later;
    }

    public void settle() {
        background.finishAll();
        assertThat(dialogs.faults).isEmpty();
    }

    public ClearedScenario shown() {
        settle();
        return results.shown();
    }

    public void assertPrices(double... expected) {
        assertThat(shown().readings().lmp().toArray()).containsExactly(expected, within(1e-6));
    }

    /** After the loss of 2-10, the rated line carries all 150 MW: 70 too many. Unit 1 then runs alone, at 16 $/MWh. */
    public void overloadSeventyMw() {
        use(Rules.NONE.with(Contingencies.N_MINUS_ONE).withOverloadsAt(2000));
    }

    public void use(Rules rules) {
        document.edit("Change the rules", now -> now.withRules(rules));
        settle();
    }
}
