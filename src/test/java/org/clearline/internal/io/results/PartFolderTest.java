package org.clearline.internal.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.study.experiment.Finding;
import org.clearline.internal.study.experiment.Part;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartFolderTest {
    private static final Part PART = new Part(2, 0.05, Part.Variant.PAPER, 200, 0);
    private static final Finding OUTCOME = new Finding(
            new Score(ComparedMethod.PAPER, 2, 0.5, 0.1, 3, 1, 1, 0, -4, Values.of(0, 7), Double.NaN, 0, 1e-4),
            new Misidentification(0, 9),
            new Misidentification(1, 4),
            Values.of(0, 0.1),
            Values.of(0, 3));
    private static final String FORMAT_1 = """
            {"format":1,"study":"abc",
             "part":{"configuration":2,"sigma":0.05,"variant":"PAPER","trainSize":200,"repeat":0},
             "outcome":{"score":{"method":"PAPER","scenarios":2,"exactShare":0.5,"worstLmpError":0.1,
               "worstDispatchErrorMw":3.0,"revenueAdequacy":1.0,"strongDuality":1.0,"costRecovery":0.0,
               "worstDualityGap":-4.0,"upliftByUnit":[0.0,7.0],"firstGuessShare":"NaN","fallbacks":0,
               "secondsPerScenario":1.0E-4},
              "train":{"count":0,"binding":9},"test":{"count":1,"binding":4},
              "lmpErrors":[0.0,0.1],"dispatchErrorsMw":[0.0,3.0]}}
            """;

    @TempDir
    Path root;

    private Path file() {
        return root.resolve("abc/2-0.05-paper-200-0.json.gz");
    }

    private Optional<Finding> loaded(String json) throws IOException {
        Files.createDirectories(file().getParent());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file()))) {
            out.write(json.getBytes(StandardCharsets.UTF_8));
        }
        return new PartFolder(root, "abc").load(PART);
    }

    @Test
    void readsTheFirstFormat() throws IOException {
        assertThat(loaded(FORMAT_1)).contains(OUTCOME);
    }

    @Test
    void ignoresAnotherFormatStudyOrPartAndMissingFields() throws IOException {
        assertThat(loaded(FORMAT_1.replace("\"format\":1", "\"format\":2"))).isEmpty();
        assertThat(loaded(FORMAT_1.replace("abc", "abd"))).isEmpty();
        assertThat(loaded(FORMAT_1.replace("\"repeat\":0", "\"repeat\":1"))).isEmpty();
        assertThat(loaded(FORMAT_1.replace("\"scenarios\":2,", ""))).isEmpty();
        assertThat(loaded("null")).isEmpty();
    }

    @Test
    void aDamagedFileIsNeverMisread() throws IOException {
        PartFolder folder = new PartFolder(root, "abc");
        folder.save(PART, OUTCOME);
        assertThat(folder.load(PART)).contains(OUTCOME);
        byte[] whole = Files.readAllBytes(file());

        for (int i = 0; i < whole.length; i++) {
            byte[] flipped = whole.clone();
            flipped[i] ^= 4;
            Files.write(file(), flipped);
            assertThat(folder.load(PART).orElse(OUTCOME)).isEqualTo(OUTCOME);
            Files.write(file(), Arrays.copyOf(whole, i));
            assertThat(folder.load(PART)).isEmpty();
        }
    }
}
