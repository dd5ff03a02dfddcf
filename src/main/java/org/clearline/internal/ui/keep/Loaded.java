package org.clearline.internal.ui.keep;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.cases.RtsFolder;
import org.clearline.internal.io.profiles.BundledConfigurations;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.results.Finished;

/** A case or a saved study, read and ready to be shown. */
public record Loaded(SavedStudy study, Optional<Finished> finished) {
    /**
     * Reads a file, or the bundled case by its name. Slow: not for the window's thread.
     *
     * @param settings what a bare case is to run with
     */
    public static Loaded read(String name, ComparisonSettings settings) {
        if (!name.toLowerCase(Locale.ROOT).endsWith("." + StudyFile.EXTENSION)) {
            OpenedCase opened = Cases.open(name);
            SavedStudy.State state =
                    Inputs.of(opened.grid(), opened.configuration()).state();
            List<RankedConfiguration> ranked =
                    name.equalsIgnoreCase(Cases.BUNDLED) ? BundledConfigurations.top(opened.grid()) : List.of();
            SavedStudy bare =
                    new SavedStudy(opened, state, ranked, settings, Map.of(), Optional.empty(), Optional.empty());
            Optional<RtsFolder> rts =
                    name.equalsIgnoreCase(Cases.BUNDLED) ? Optional.empty() : RtsFolder.at(InputFile.path(name));
            return new Loaded(rts.map(folder -> RtsStudy.of(bare, folder)).orElse(bare), Optional.empty());
        }
        SavedStudy study = StudyFile.open(Path.of(name));
        return new Loaded(study, study.results().map(it -> {
            Inputs ranOn = Inputs.of(it.ranOn());
            return Finished.of(ranOn, ranOn.market(), it.comparison());
        }));
    }

    /** The case as it was read. */
    public Inputs original() {
        return Inputs.of(study.opened().grid(), study.opened().configuration());
    }

    KeptRanking ranking() {
        SavedStudy.CommitmentNotes notes = study.commitment();
        return new KeptRanking(
                study.configurations(), notes.headline(), notes.notices(), Inputs.of(study.current()), notes.stale());
    }
}
