package org.clearline.internal.opf;

import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.InstallationException;
import org.jspecify.annotations.Nullable;

/**
 * OR-Tools' native libraries, unpacked once into the cache folder. Its own loader unpacks them at every run, and on
 * Windows cannot delete them afterwards, so nothing may call that loader.
 */
public final class OrToolsNatives {
    private static final String IN_JAR = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    private static final String BINDING = System.mapLibraryName("jniortools");

    /** Windows does not look beside a library for those it needs, so they are loaded first, in this order. */
    private static final List<String> NEEDED_ON_WINDOWS = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static @Nullable OrToolsNatives loaded;

    private final Path folder;
    private final Path highs;

    private OrToolsNatives(Path folder) {
        this.folder = folder;
        highs = Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .filter(file -> file.getName().matches("(lib)?highs\\..*"))
                .map(File::toPath)
                .findFirst()
                .orElseThrow(() -> new UnsatisfiedLinkError("HiGHS is not in " + folder));
    }

    /**
     * Loads the libraries if need be. Where the cache folder will not do, a temporary one serves for this run.
     *
     * @throws InstallationException if they cannot be loaded
     */
    public static synchronized OrToolsNatives load() {
        if (loaded == null) {
            try {
                loaded = link(unpack(AppFolders.current().caches().resolve("ortools")));
            } catch (IOException | InputException | InvalidPathException | LinkageError e) {
                loaded = loadForThisRun(e);
            }
        }
        return loaded;
    }

    /** Where the loaded libraries are. */
    public Path folder() {
        return folder;
    }

    /** The HiGHS library that is loaded, for binding its C API. */
    public Path highs() {
        return highs;
    }

    private static OrToolsNatives loadForThisRun(Throwable inCache) {
        try {
            Path temporary = Files.createTempDirectory("clearline-ortools");
            temporary.toFile().deleteOnExit();
            Path folder = unpack(temporary);
            try (Stream<Path> files = Files.walk(folder)) {
                files.forEach(file -> file.toFile().deleteOnExit());
            }
            return link(folder);
        } catch (IOException | InputException | LinkageError e) {
            InstallationException failure = new InstallationException(
                    "OR-Tools, the reference solver, cannot be loaded. It unpacks into Clearline's cache folder or "
                            + System.getProperty("java.io.tmpdir")
                            + ", one of which needs 100 MB free and must allow programs to run. It also needs the C++"
                            + " runtime (on Debian: apt install libstdc++6; on Windows: the Visual C++ Redistributable).",
                    e);
            failure.addSuppressed(inCache);
            throw failure;
        }
    }

    private static OrToolsNatives link(Path folder) {
        if (Platform.isWindows()) {
            NEEDED_ON_WINDOWS.forEach(
                    name -> System.load(folder.resolve(name + ".dll").toString()));
        }
        System.load(folder.resolve(BINDING).toString());
        return new OrToolsNatives(folder);
    }

    /** Writes whichever libraries are missing or damaged, in a folder under the root that is named by their content. */
    static Path unpack(Path root) throws IOException {
        URL binding = MPSolver.class.getClassLoader().getResource(IN_JAR + BINDING);
        if (binding == null) {
            throw new FileNotFoundException(IN_JAR + BINDING + " is not on the class path");
        }
        if (!(binding.openConnection() instanceof JarURLConnection connection)) {
            return folderOf(binding);
        }
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            List<JarEntry> libraries = jar.stream()
                    .filter(entry -> entry.getName().startsWith(IN_JAR) && !entry.isDirectory())
                    .toList();
            long content = libraries.stream().mapToLong(JarEntry::getCrc).sum();
            Path folder = root.toAbsolutePath().resolve(Long.toHexString(content));
            for (JarEntry library : libraries) {
                copy(jar, library, folder.resolve(Path.of(library.getName()).getFileName()));
            }
            return folder;
        }
    }

    private static Path folderOf(URL unpacked) throws IOException {
        try {
            return Path.of(unpacked.toURI()).resolveSibling("");
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static void copy(JarFile jar, JarEntry library, Path file) throws IOException {
        if (!holds(file, library)) {
            try (InputStream in = jar.getInputStream(library)) {
                AtomicFile.write(file, in::transferTo);
            } catch (InputException e) {
                // Windows refuses if another run has just unpacked and loaded it.
                if (!holds(file, library)) {
                    throw e;
                }
            }
        }
    }

    private static boolean holds(Path file, JarEntry library) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            return in.transferTo(OutputStream.nullOutputStream()) == library.getSize()
                    && in.getChecksum().getValue() == library.getCrc();
        }
    }
}
