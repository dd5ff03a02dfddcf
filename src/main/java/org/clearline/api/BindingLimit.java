package org.clearline.api;

/**
 * A limit on flow that has a shadow price. Flows and limits are signed from-to.
 *
 * @param flowMw after the limit's outage, if it has one
 * @param shadowPrice positive at the upper bound and negative at the lower
 * @param overloadMw by how much the flow exceeds the limit
 */
public record BindingLimit(NamedLimit limit, double flowMw, double limitMw, double shadowPrice, double overloadMw) {}
