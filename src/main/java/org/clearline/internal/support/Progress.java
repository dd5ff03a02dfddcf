package org.clearline.internal.support;

import java.util.concurrent.CancellationException;

/** How long work reports its progress and learns that it should stop. Called from any thread. */
public interface Progress {
    /** Reports nowhere and never cancels. */
    Progress NONE = (stage, fraction) -> {};

    /** Says that {@code stage} is running and that {@code fraction} (0 to 1) of the whole job is done. */
    void report(String stage, double fraction);

    default boolean cancelled() {
        return false;
    }

    /** Throws {@link CancellationException} once the user has cancelled. */
    default void checkCancelled() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }

    /** The progress of a step that cannot tell how far it has come: what it reports follows {@code stage}. */
    default Progress within(String stage, double fraction) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(String detail, double unknown) {
                if (!cancelled()) {
                    whole.report(stage + ", " + detail, fraction);
                }
            }

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        };
    }

    /** The progress of a step that takes this job from fraction {@code from} to {@code to}. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                whole.report(stage, from + (to - from) * fraction);
            }

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        };
    }
}
