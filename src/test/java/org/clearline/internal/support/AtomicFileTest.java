package org.clearline.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearline.internal.testing.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    /** Starts a save, and waits. */
    static final class SlowSave {
        public static void main(String[] args) throws IOException {
            try (AtomicFile file = new AtomicFile(Path.of(args[0]))) {
                file.finish();
                AtomicFile.write(Path.of(args[0] + ".done"), out -> {});
                System.out.println("saving");
                System.in.read();
            }
        }
    }

    @Test
    void aSaveRemovesWhatAKilledOneLeftButNotWhatALiveOneIsWriting() throws Exception {
        Files.createFile(folder.resolve("download.part"));
        Process other =
                Jvm.running(SlowSave.class, folder.resolve("slow").toString()).start();
        try {
            assertThat(other.inputReader().lines().anyMatch("saving"::equals)).isTrue();
            AtomicFile.write(folder.resolve("mine"), out -> out.write(1));
            assertThat(folder.toFile().list()).anyMatch(name -> name.startsWith(".slow."));
        } finally {
            other.destroyForcibly().waitFor();
        }
        assertThat(folder.toFile().list()).anyMatch(name -> name.startsWith(".slow."));
        AtomicFile.write(folder.resolve("mine"), out -> out.write(2));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mine", "slow.done", "download.part");
    }
}
