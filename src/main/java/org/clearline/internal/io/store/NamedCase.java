package org.clearline.internal.io.store;

/** A what-if that the user has kept under a name. */
public record NamedCase(String name, SavedStudy.State state) {
    /** The most that a study holds. */
    public static final int MOST = 12;
}
