package org.clearline.internal.study.experiment;

import java.util.Optional;

/** Keeps the finished parts of one study. Thread-safe. */
public interface PartStore {
    /** The outcome that was saved for this part, unless there is none or it cannot be trusted. */
    Optional<Finding> load(Part part);

    void save(Part part, Finding outcome);
}
