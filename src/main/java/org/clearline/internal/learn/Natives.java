package org.clearline.internal.learn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.support.InstallationException;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.nativeblas.NativeOpsHolder;

/** Loads DL4J's native libraries, which are unpacked into the user's cache folder on first use. */
final class Natives {
    private static final String CACHE_PROPERTY = "org.bytedeco.javacpp.cachedir";

    private static boolean loaded;

    private Natives() {}

    /** Loads the libraries if need be, and keeps their work on the calling thread, which is fastest at our sizes. */
    static synchronized void load() {
        if (!loaded) {
            Path cache = AppFolders.current().caches().resolve("natives");
            if (System.getProperty(CACHE_PROPERTY) == null && isUsable(cache)) {
                System.setProperty(CACHE_PROPERTY, cache.toString());
            }
            // JavaCPP's limit counts the whole process, so a large heap or the window would trip it.
            System.setProperty("org.bytedeco.javacpp.maxphysicalbytes", "0");
            System.setProperty("org.nd4j.log.initialization", "false");
            try {
                Nd4j.getEnvironment().setMaxMasterThreads(1);
                Nd4j.getEnvironment().setMaxThreads(1);
            } catch (LinkageError e) {
                throw new InstallationException(
                        "The training library could not be loaded from " + cache + ". Check that the folder has 400 MB"
                                + " free and may hold programs. The certified and opf methods do not need it.",
                        e);
            }
            loaded = true;
        }
        NativeOpsHolder.getInstance().getDeviceNativeOps().setOmpNumThreads(1);
        Nd4j.factory().blas().setMaxThreads(1);
    }

    /** Where this is false, JavaCPP falls back on a folder of its own. */
    private static boolean isUsable(Path folder) {
        try {
            return Files.isWritable(Files.createDirectories(folder));
        } catch (IOException e) {
            return false;
        }
    }
}
