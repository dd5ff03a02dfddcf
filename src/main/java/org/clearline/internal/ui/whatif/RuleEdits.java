package org.clearline.internal.ui.whatif;

import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Workspace;

/** Changes to the market's rules, checked and named for undo. A value that makes no sense throws {@link InputException}. */
public final class RuleEdits {

    private final Document document;

    public RuleEdits(Workspace workspace) {
        document = workspace.document();
    }

    public Rules rules() {
        return document.inputs().get().rules();
    }

    public void setOverloadPrice(OptionalDouble price) {
        if (price.orElse(1) <= 0) {
            throw new InputException("The overload price must be above 0 $/MWh. Leave it empty for hard limits.");
        }
        Magnitude.PRICE.checked("The overload price", price.orElse(1));
        change("Change the overload price", now -> now.withOverloadsAt(price.orElse(Double.POSITIVE_INFINITY)));
    }

    /** It has no effect without contingencies. */
    public void setEmergencyFactor(double factor) {
        if (!Contingencies.isFactor(factor)) {
            throw new InputException("Give an emergency factor " + Contingencies.FACTORS + ", such as 1.2.");
        }
        rules().find(Contingencies.class)
                .ifPresent(rule ->
                        change("Change the emergency factor", now -> now.with(rule.withEmergencyFactor(factor))));
    }

    public void change(String name, UnaryOperator<Rules> change) {
        document.edit(name, now -> now.withRules(change.apply(now.rules())));
    }
}
