package org.clearline.api;

/** Guesses which limits bind. It changes how fast a certified {@link Clearer} is, never what it answers. */
@FunctionalInterface
public interface Identifier {
    /** Any guess will do, even an impossible one. Called on whichever threads clear scenarios. */
    ActiveSet identify(Scenario scenario);
}
