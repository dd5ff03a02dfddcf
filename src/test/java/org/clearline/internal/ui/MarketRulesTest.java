package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.scene.control.CheckBox;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.market.Rules;
import org.clearline.internal.plot.Target;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With real clicks: the market's rules, their limits and their tables. */
class MarketRulesTest {
    @TempDir
    Path home;

    private WindowDriver user;

    @AfterEach
    void closeWindow() throws Exception {
        user.close();
    }

    @Test
    void oneTickTakesTheBundledCaseToSecurePrices() throws Exception {
        user = new WindowDriver(home, Cases.BUNDLED);
        assertThat(user.lookup("#rule-contingencies")
                        .query()
                        .getParent()
                        .getParent()
                        .isVisible())
                .isFalse();
        user.click("#market-rules");
        user.click("#rule-contingencies");
        assertThat(user.shown().readings().totalOverloadMw()).isPositive();
        assertThat(user.text("#rules-summary")).isEqualTo("N-1, overloads");

        user.enter("#overload-price", "");
        assertThat(user.shown().solution()).isEmpty();
        user.click("#price-overloads");
        assertThat(user.shown().solution()).isPresent();
        user.enter("#emergency-factor", "1.5");
        assertThat(user.shown().readings().relief()).isEmpty();
    }

    @Test
    void aLimitsRowLeadsToItsPage() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#market-rules");
        user.click("#rule-contingencies");
        user.click("#tab-limits");
        user.click("#show-contingencies");
        user.click("Loss of 1-2");
        user.settle();
        assertThat(user.text("#inspector-title")).isEqualTo("Loss of 1-2");
        user.click("#undo");
        assertThat(user.shown().rules().rules()).isEqualTo(Rules.NONE);
        assertThat(user.lookup("#rule-contingencies").<CheckBox>query().isSelected())
                .isFalse();
    }

    /** The two branches that leave bus 1 carry unit 1's output. At 50 MW its cost is 12 $/MWh, and that of unit 2 is 40. */
    @Test
    void anInterfaceIsDrawnUpFromTheTableAndTheMap() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#tab-branches");
        user.clickOnMap(new Target.OfBranch(2));
        user.click("#new-interface");
        user.enter("#interface-name", " ");
        assertThat(user.lookup("#interface-name").query().getPseudoClassStates())
                .contains(Styles.STATE_DANGER);
        user.enter("#interface-name", "West");
        user.clickOnMap(new Target.OfBranch(0));
        user.click("#add-to-interface");
        user.click("Add to interface West");
        user.enter("#interface-max", "50");
        assertThat(user.shown().readings().lmp().toArray()).containsExactly(new double[] {12, 40, 40}, within(1e-6));
        user.click("#delete-interface");
        assertThat(user.shown().rules().rules()).isEqualTo(Rules.NONE);
    }
}
