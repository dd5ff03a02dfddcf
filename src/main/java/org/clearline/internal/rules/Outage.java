package org.clearline.internal.rules;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Elements that are lost together.
 *
 * @param name empty for one that is known by its branches
 * @param branches by index
 * @param takesUnit whether it also takes out a unit, or changes anything else but branches
 */
public record Outage(String name, List<Integer> branches, boolean takesUnit) implements Serializable {
    public Outage {
        branches = branches.stream().distinct().toList();
    }

    /** The loss of one branch. */
    public static Outage of(int branch) {
        return new Outage("", List.of(branch), false);
    }

    /** Its own name, or else its branches'. */
    public String wording(IntFunction<String> branchName) {
        return name.isEmpty() ? branches.stream().map(branchName::apply).collect(Collectors.joining(" and ")) : name;
    }
}
