package org.clearline.internal.opf;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrToolsNativesTest {
    @Test
    void theLoadedHighsAnswersThroughItsCApi() {
        OrToolsNatives natives = OrToolsNatives.load();
        assertThat(natives.folder().getParent()).endsWithRaw(Path.of("caches", "ortools"));
        assertThat(NativeLibrary.getInstance(natives.highs().toString())
                        .getFunction("Highs_versionMajor")
                        .invokeInt(new Object[0]))
                .isEqualTo(1);
    }

    @Test
    void onlyMissingAndDamagedLibrariesAreUnpackedAgain(@TempDir Path cache) throws IOException {
        Path folder = OrToolsNatives.unpack(cache);
        String[] names = folder.toFile().list();
        Path kept = Files.setLastModifiedTime(folder.resolve(names[0]), FileTime.fromMillis(0));
        Path damaged = folder.resolve(names[1]);
        byte[] right = Files.readAllBytes(damaged);
        Files.write(damaged, new byte[right.length]);
        Files.delete(folder.resolve(names[2]));

        assertThat(OrToolsNatives.unpack(cache)).isEqualTo(folder);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(names);
        assertThat(damaged).hasBinaryContent(right);
        assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
    }
}
