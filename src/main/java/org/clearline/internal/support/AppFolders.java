package org.clearline.internal.support;

import java.nio.file.Path;
import java.util.Map;

/** Where each system keeps a program's own files. The folders may not exist yet. */
public record AppFolders(Path settings, Path logs, Path caches) {
    /** The current user's folders; the property {@code clearline.home} puts all three under one folder instead. */
    public static AppFolders current() {
        String portable = System.getProperty("clearline.home", "");
        if (!portable.isBlank()) {
            Path root = Path.of(portable);
            return new AppFolders(root.resolve("settings"), root.resolve("logs"), root.resolve("caches"));
        }
        return of(System.getProperty("os.name", ""), System.getenv(), Path.of(System.getProperty("user.home", ".")));
    }

    static AppFolders of(String system, Map<String, String> environment, Path userHome) {
        if (system.startsWith("Windows")) {
            Path roaming = folder(environment, "APPDATA", userHome.resolve("AppData/Roaming"));
            Path local = folder(environment, "LOCALAPPDATA", userHome.resolve("AppData/Local"));
            return new AppFolders(
                    roaming.resolve("Clearline"), local.resolve("Clearline/Logs"), local.resolve("Clearline/Cache"));
        }
        Path home = folder(environment, "HOME", userHome);
        if (system.startsWith("Mac")) {
            return new AppFolders(
                    home.resolve("Library/Application Support/Clearline"),
                    home.resolve("Library/Logs/Clearline"),
                    home.resolve("Library/Caches/Clearline"));
        }
        return new AppFolders(
                folder(environment, "XDG_CONFIG_HOME", home.resolve(".config")).resolve("clearline"),
                folder(environment, "XDG_STATE_HOME", home.resolve(".local/state"))
                        .resolve("clearline"),
                folder(environment, "XDG_CACHE_HOME", home.resolve(".cache")).resolve("clearline"));
    }

    private static Path folder(Map<String, String> environment, String variable, Path usual) {
        Path named = Path.of(environment.getOrDefault(variable, ""));
        return named.isAbsolute() ? named : usual;
    }
}
