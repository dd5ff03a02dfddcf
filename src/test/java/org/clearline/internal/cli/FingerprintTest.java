package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.PartFile;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.study.experiment.Experiment;
import org.clearline.internal.study.experiment.StudySettings;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fingerprints here are the first release's, so parts that it stored still merge and resume. */
class FingerprintTest {
    @ParameterizedTest
    @CsvSource({
        "de502fa3-9d11-3181-ae60-be8957ab71ef, ieee118",
        "e61a2535-b829-3c20-bd79-3bb7680840b0, ieee118 --voll 9000 --sigma 0.1 --seed 7",
        "e7d7620b-56c8-3f5b-bd12-db9fe51ffe7f, formats/link.m",
        "d2474d55-eca7-3e0c-bcc1-048d15df4f96, formats/link.m --voll 500 --method opf --train 300",
        "b610cfca-5dcc-3670-9483-d966597d9b70, cases/tie.m",
        "62e73322-4b6e-3a78-8119-4cb6d1911c6e, faults/nomv-cz1.raw --synthetic-offers",
    })
    void clearMarksItsPartsAsTheFirstReleaseDid(String fingerprint, String options, @TempDir Path folder) {
        String path = options.contains("/") ? "src/test/resources/" : "";
        List<String> args = new ArrayList<>(List.of(("clear " + path + options + " --first 1 --samples 2").split(" ")));
        args.add("--out=" + folder);
        assertThat(CommandRun.of(args.toArray()).exitCode()).isZero();
        assertThat(PartFile.read(folder).fingerprint()).isEqualTo(fingerprint);
    }

    /** A study's is that of revision 2, since the first release measured errors otherwise. Nothing else may move it. */
    @Test
    void aStudyKeepsLookingForItsPartsInOnePlace() {
        OpenedCase opened = Cases.open(Samples.path("formats/link.m"));
        Configuration windy = new Configuration(
                "Windy",
                opened.configuration().loadMw(),
                List.of(UnitState.ON, new UnitState.Pinned(12.5), UnitState.OFF),
                List.of(new Renewable("Wind", 1, 30, 0.2, true)));
        List<RankedConfiguration> ranked = List.of(new RankedConfiguration(1, windy, 5, 0, "", List.of()));
        assertThat(new Experiment(opened.grid(), Rules.NONE.withLostLoadAt(9000), ranked, StudySettings.quick(3))
                        .fingerprint())
                .isEqualTo("98b5d8f61ce295e71254f3c6");
    }
}
