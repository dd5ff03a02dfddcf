package org.clearline.internal.io.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserSettingsTest {
    private static final UserSettings SETTINGS = new UserSettings(
            true,
            Optional.of(new UserSettings.Window(-10, 20, 1280, 800, true)),
            List.of(0.2, 0.6),
            List.of("grids/Süd.m"),
            "grids");

    @TempDir
    Path folder;

    @Test
    void whatIsSavedComesBack() {
        assertThat(UserSettings.load(folders())).isEqualTo(UserSettings.DEFAULT);
        SETTINGS.save(folders());
        assertThat(UserSettings.load(folders())).isEqualTo(SETTINGS);
    }

    @Test
    void aFileOfVersionOneStillLoads() throws IOException {
        Files.copy(Samples.path("stored/settings-version-1.json"), file());
        assertThat(UserSettings.load(folders())).isEqualTo(SETTINGS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "{\"format\":", "[1]", "{}"})
    void aDamagedFileGivesTheDefaultsAndIsReplaced(String text) throws IOException {
        Files.writeString(file(), text);
        assertThat(UserSettings.load(folders())).isEqualTo(UserSettings.DEFAULT);
        SETTINGS.save(folders());
        assertThat(UserSettings.load(folders())).isEqualTo(SETTINGS);
    }

    @Test
    void aNewerReleaseKeepsItsFile() throws IOException {
        String newer = "{\"format\": \"clearline-settings\", \"version\": 2}";
        Files.writeString(file(), newer);
        assertThat(UserSettings.load(folders())).isEqualTo(UserSettings.DEFAULT);
        SETTINGS.save(folders());
        assertThat(file()).hasContent(newer);
    }

    private AppFolders folders() {
        return new AppFolders(folder, folder, folder);
    }

    private Path file() {
        return folder.resolve("settings.json");
    }
}
