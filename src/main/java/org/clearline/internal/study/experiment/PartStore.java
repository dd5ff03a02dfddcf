package org.clearline.internal.study.experiment;

import java.util.Map;
import java.util.Optional;

/** Keeps the finished parts of one study. Thread-safe. */
public interface PartStore {
    /** The outcome that was saved for this part, unless there is none or it cannot be trusted. */
    Optional<Finding> load(Part part);

    void save(Part part, Finding outcome);

    /** This store, behind outcomes that are known already. */
    default PartStore after(Map<Part, Finding> known) {
        return new PartStore() {
            @Override
            public Optional<Finding> load(Part part) {
                return Optional.ofNullable(known.get(part)).or(() -> PartStore.this.load(part));
            }

            @Override
            public void save(Part part, Finding outcome) {
                PartStore.this.save(part, outcome);
            }
        };
    }
}
