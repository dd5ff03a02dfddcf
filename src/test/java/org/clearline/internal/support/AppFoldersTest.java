package org.clearline.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AppFoldersTest {
    private static final Path HOME = Path.of("René Smith").toAbsolutePath();

    @Test
    void linuxFollowsTheXdgVariablesWhereTheyAreAbsolute() {
        Map<String, String> environment =
                Map.of("XDG_CACHE_HOME", HOME.resolve("fast").toString(), "XDG_CONFIG_HOME", "relative");
        assertThat(AppFolders.of("Linux", environment, HOME))
                .isEqualTo(under(".config/clearline", ".local/state/clearline", "fast/clearline"));
    }

    @Test
    void macOsUsesTheLibrary() {
        assertThat(AppFolders.of("Mac OS X", Map.of(), HOME))
                .isEqualTo(under(
                        "Library/Application Support/Clearline", "Library/Logs/Clearline", "Library/Caches/Clearline"));
    }

    @Test
    void onWindowsOnlyTheSettingsRoam() {
        assertThat(AppFolders.of(
                        "Windows 11", Map.of("APPDATA", HOME.resolve("roams").toString()), HOME))
                .isEqualTo(under("roams/Clearline", "AppData/Local/Clearline/Logs", "AppData/Local/Clearline/Cache"));
    }

    private static AppFolders under(String settings, String logs, String caches) {
        return new AppFolders(HOME.resolve(settings), HOME.resolve(logs), HOME.resolve(caches));
    }
}
