package org.clearline.internal.io.store;

import java.util.List;
import java.util.Map;

/**
 * Where the user was in the window. A study file holds it as it is, so the component names are the format: change none.
 * Whatever of it the window cannot find is passed over.
 *
 * @param choices by name: the view and tabs on show, the map's zoom and layers, each table's order and filter
 * @param selected one item or none
 * @param marked the indices of the buses that are marked on the map
 * @param scenario the number of the test scenario on show; none for the nominal one
 */
public record SavedScreen(
        Map<String, String> choices, List<Selected> selected, List<Integer> marked, List<Long> scenario) {
    public static final SavedScreen NONE = new SavedScreen(Map.of(), List.of(), List.of(), List.of());

    /**
     * An element, by its kind and index. A limit has its name, the index of the branch that it guards or -1, and those
     * of the branches that are lost.
     */
    public record Selected(String kind, int index, String name, List<Integer> outage) {}
}
