package org.clearline.internal.ui.experiment;

import java.util.function.LongFunction;
import org.clearline.internal.study.experiment.StudySettings;

/** An experiment that the window offers, and its settings for a seed. */
record ExperimentSize(String label, LongFunction<StudySettings> settings) {
    static final ExperimentSize QUICK = new ExperimentSize("Quick", StudySettings::quick);
    static final ExperimentSize FULL = new ExperimentSize("Full", StudySettings::full);
}
