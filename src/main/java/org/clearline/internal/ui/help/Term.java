package org.clearline.internal.ui.help;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Tone;

/** The terms that the window uses, each with its meaning. */
public enum Term {
    LMP(
            "LMP",
            "The locational marginal price: what one more MW of load at a bus would add to the hour's cost, in $/MWh."
                    + " It is the sum of an energy part, a congestion part and, with marginal losses, a loss part."),
    ENERGY(
            "Energy price",
            "The part of the LMP that a whole island shares: its load-weighted average price. It does not depend on"
                    + " which bus the file calls slack."),
    CONGESTION(
            "Congestion price",
            "The LMP less its energy and loss parts. Each binding limit adds one term: its shadow price times the flow that"
                    + " serving the bus would put on it."),
    BINDING(
            "Binding limit",
            "A branch, before or after an outage, or an interface that is held at its limit, so that cheaper power"
                    + " cannot pass. Without one, and without losses, every bus of an island has" + " the same price."),
    SHADOW_PRICE(
            "Shadow price",
            "What one more MW of a limit would save, in $/MWh. It is shown as its size, and the flow gives"
                    + " the direction. CSV files make it negative where the flow runs against the from-to direction."),
    RENT(
            "Congestion rent",
            "A binding limit's shadow price times its flow, in $/h. The rents are what loads pay beyond what sellers earn."),
    MARGINAL_UNIT(
            "Marginal unit",
            "A unit strictly between its limits. It serves the next MW, and the price at its bus"
                    + " equals its marginal cost."),
    OFFER(
            "Offer",
            "A unit's cost in $/h against its output P: c2·P² + c1·P + c0, or straight pieces through given points."
                    + " The offers and ratings of the bundled IEEE-118 are synthetic."),
    COST(
            "Cost",
            "The offer cost of the dispatch in $/h, with the constant cost of running units, and any reserve,"
                    + " overloads and load shed."),
    CONFIGURATION(
            "Configuration",
            "A nominal load with a unit commitment. Each unit is off, on (dispatched by the market) or pinned (held"
                    + " at one output)."),
    LOAD_LEVEL("Load level", "A factor on the configuration's load at every bus. Shunts and renewables do not change."),
    SCENARIO("Scenario", "The nominal load with Gaussian noise at each bus. The nominal scenario has no noise."),
    VOLATILITY(
            "Volatility σ", "The standard deviation of each bus's load over the scenarios, as a share of that load."),
    CORRELATION(
            "Correlation ρ",
            "The share of each bus's variance of load that all buses have in common, as with the weather. At 0 their errors nearly cancel."),
    AREA_CORRELATION(
            "Area correlation α",
            "The further share of each bus's variance of load that the buses of its area have in common."),
    SYSTEM_SIGMA(
            "System σ",
            "The standard deviation of the total load, as a share of it, that the volatility and the correlation give."),
    POSITION(
            "Position",
            "A congestion right. It pays its MW times the price at its sink less that at its source. An obligation pays that even when it is negative, and an option then pays nothing. Negative MW are sold."),
    SHORTFALL("Expected shortfall", "The mean payoff in the worst 5%, or 1%, of the scenarios. A loss is negative."),
    STANDARD_ERROR(
            "Standard error", "Written ±. By how much a figure from drawn scenarios would vary from seed to seed."),
    UNSERVED(
            "Expected unserved energy",
            "The mean over the scenarios of the load that cannot be served, summed over the hours."),
    TRAINING("Training size", "How many scenarios are solved to teach ITS's classifier which limits bind."),
    SAMPLES(
            "Samples",
            "Training and test scenarios together. The methods are compared on the last three fifths, or on all those"
                    + " after the training scenarios if they are fewer."),
    SEED("Seed", "Decides the scenarios and the classifier's first weights. The same seed gives the same result."),
    LOST_LOAD(
            "Value of lost load",
            "The price in $/MWh at which load is shed when it cannot be served. Leave it empty to have such scenarios"
                    + " reported as infeasible."),
    SHED(
            "Load shed",
            "Load that is left unserved, because serving it is impossible or dearer than the value of lost load."),
    CURTAILED("Curtailed", "Wind or solar output that is available and that the market does not take."),
    OVERLOAD(
            "Overload",
            "Flow beyond the limit of a branch or interface. A branch has one: the most by which it exceeds a limit,"
                    + " before an outage or after any."),
    OVERLOAD_PRICE(
            "Overload price",
            "What each MW of overload costs, in $/MWh. No shadow price can exceed it. Leave it empty for hard limits."),
    CONTINGENCY(
            "Contingency",
            "An outage that the dispatch must stand as it is, with every other branch within its limit. N-1 is the loss"
                    + " of each branch alone. One that splits an island is not enforced."),
    EMERGENCY_FACTOR(
            "Emergency factor",
            "After an outage, a branch's limit is its emergency rating, or else its rating, times this factor."),
    INTERFACE(
            "Interface",
            "A sum of branch flows, each counted in a given direction, held between bounds before any outage."),
    RESERVE(
            "Reserve",
            "Output that running units hold back to meet their zones' requirements. A unit is paid the sum of its"
                    + " zones' prices."),
    LOSSES(
            "Marginal losses",
            "Branches lose power, linearly about the nominal flows. Each LMP gains a part for the losses of one more"
                    + " MW, and the operator keeps a loss surplus."),
    SHIFT_FACTOR(
            "Shift factor",
            "The MW that a limit's from-to flow gains for each MW injected at a bus and taken at the island's centre"
                    + " of load."),
    DC_LINE(
            "DC line",
            "A link whose transfer the market chooses. It earns the LMP of what arrives, less that of what it sends."),
    INFEASIBLE(
            "Infeasible",
            "No dispatch meets the load within every limit. Such a scenario is proved so, counted and explained, and"
                    + " has no prices."),
    NOT_UNIQUE(
            "Not unique",
            "Several sets of prices, or several dispatches, are equally optimal, as when two lines in series bind"
                    + " together. One is shown, and a difference between two of them is never counted as an error."),
    OPF("OPF", "Optimal power flow by a general solver: the reference that the other methods are measured against."),
    ITS(
            "ITS",
            "Identification-then-solving, the published shortcut: a neural classifier names the binding limits and one linear system"
                    + " gives the prices. Nothing checks the answer, so it is always marked unchecked and may be wrong."),
    CERTIFIED(
            "Certified method",
            "Guesses the binding limits and the units at theirs, solves, checks every optimality condition and repairs the guess"
                    + " until they hold. Its answer is optimal or proved infeasible."),
    MISIDENTIFIED(
            "Missed and invented limits",
            "A missed limit binds although ITS did not name it. An invented limit was named and does not bind."),
    EXACT(
            "Exact",
            "The share of feasible test scenarios with every price within 0.01 $/MWh and every output within 0.01 MW."),
    MISMATCH(
            "Mismatch",
            "A method's largest difference from the optimum in one scenario: over the buses for LMP ($/MWh), over the"
                    + " units for dispatch (MW). Its CDF gives the share of scenarios at or below each size."),
    FIRST_GUESS(
            "First guess right",
            "For ITS, the share of scenarios with every limit named correctly. For the certified one, the"
                    + " share that needed no repair."),
    REVENUE_ADEQUACY("Revenue adequacy", "Loads pay at least what sellers earn. A wrong answer can pass this too."),
    COST_RECOVERY(
            "Cost recovery",
            "Every unit earns at least its variable cost. Exact OPF can fail this too, for a unit held at its minimum,"
                    + " so a higher share does not make a method better."),
    STRONG_DUALITY(
            "Strong duality",
            "The paper's equation between cost and payments. Wrong answers satisfy it too; only a duality gap of zero"
                    + " shows that an answer is optimal."),
    UPLIFT("Uplift", "The payment in $/h that would make whole a unit whose revenue falls short of its cost."),
    TIME("Time", "Processor time for one scenario, cleared on its own and without training. Batches are faster."),
    BASELINE("Baseline", "Nominal prices that you have pinned. Later changes are shown as differences from them."),
    STALE(
            "Stale",
            "Computed, or trained, on inputs or settings that have since changed. Run again, or undo the change.");

    private final String title;
    private final String meaning;

    Term(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    public Phrase phrase() {
        return phrase(title);
    }

    /** Other words that this term explains. */
    public Phrase phrase(String text) {
        return new Phrase(text, Optional.of(this), Optional.empty(), Tone.PLAIN);
    }

    /** A label with the term's own title. */
    public Label label() {
        return label(title);
    }

    /** A label that gives the meaning on hovering, and to screen readers. */
    public Label label(String text) {
        return explain(Controls.label(text));
    }

    public Label explain(Label label) {
        Tooltip tip = Controls.tip(title + ". " + meaning);
        tip.setShowDelay(Duration.millis(300));
        tip.setShowDuration(Duration.INDEFINITE);
        label.setTooltip(tip);
        label.setAccessibleHelp(meaning);
        label.getStyleClass().add("term");
        return label;
    }
}
