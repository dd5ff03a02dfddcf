package org.clearline.internal.ui.experiment;

import java.util.function.LongFunction;
import org.clearline.internal.study.experiment.StudySettings;

/** A study that the window offers, and its settings for a seed. */
record StudySize(String label, LongFunction<StudySettings> settings) {
    static final StudySize QUICK = new StudySize("Quick", StudySettings::quick);
    static final StudySize FULL = new StudySize("Full", StudySettings::full);
}
