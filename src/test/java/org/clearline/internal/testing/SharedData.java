package org.clearline.internal.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** The folder of third-party cases and profiles that the property {@code clearline.data} names. */
public final class SharedData {
    private SharedData() {}

    /** A file in that folder; skips the calling test if no folder is named. */
    public static Path file(String relative) {
        String folder = System.getProperty("clearline.data", "");
        assumeFalse(folder.isBlank(), "set -Dclearline.data to run this test");
        return Path.of(folder).resolve(relative);
    }
}
