package org.clearline.internal.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/**
 * Replaces several files as one. Every earlier file is set aside before any new one is put in place, so not even a
 * crash leaves the two sets mixed, and a failure puts the earlier set back.
 */
public final class Replacement {
    private static final String EARLIER = ".old";

    private final Map<Path, Path> setAside = new LinkedHashMap<>();
    private final List<Path> placed = new ArrayList<>();

    private Replacement() {}

    /**
     * Commits the files and removes the obsolete ones. The last file is the first to go and the last to come, so it
     * can mark a whole set. Ctrl-C waits for the end.
     *
     * @throws InputException naming the file that could not be replaced
     */
    public static void commit(List<AtomicFile> files, List<Path> obsolete) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Thread waiter = new Thread(ended::join);
        try {
            Runtime.getRuntime().addShutdownHook(waiter);
        } catch (IllegalStateException e) {
            throw new InputException("Clearline is closing, so the new results are not kept.", e);
        }
        try {
            new Replacement().run(files, obsolete);
        } finally {
            ended.complete(true);
            forget(waiter);
        }
    }

    private static void forget(Thread waiter) {
        try {
            Runtime.getRuntime().removeShutdownHook(waiter);
        } catch (IllegalStateException ignored) {
            // It is running, and has nothing more to wait for.
        }
    }

    private void run(List<AtomicFile> files, List<Path> obsolete) {
        List<Path> targets = new ArrayList<>(obsolete);
        files.forEach(file -> targets.add(file.target()));
        Collections.reverse(targets);
        for (Path target : targets) {
            try {
                putAside(target);
            } catch (IOException e) {
                throw undo(target, "cannot be replaced", " If another program has it open, close it there.", e);
            }
        }
        for (AtomicFile file : files) {
            try {
                file.commit();
                placed.add(file.target());
            } catch (IOException e) {
                throw undo(file.target(), "cannot be written", "", e);
            }
        }
        targets.forEach(Replacement::removeEarlier);
    }

    private void putAside(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException("a folder has that name");
        }
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            Path aside = PartialFile.hiddenName(target, EARLIER);
            setAside.put(target, Files.move(target, aside, StandardCopyOption.ATOMIC_MOVE));
        }
    }

    /** Also those that a crash left aside, now that a whole set has taken their place. */
    private static void removeEarlier(Path target) {
        String name = Pattern.quote(target.getFileName().toString());
        PartialFile.hiddenIn(target.resolveSibling(""), name, EARLIER)
                .forEach(file -> file.toFile().delete());
    }

    private InputException undo(Path target, String failure, String advice, IOException cause) {
        List<String> amiss = new ArrayList<>();
        for (Path file : placed) {
            if (!file.toFile().delete() && !setAside.containsKey(file)) {
                amiss.add(file + " is of the failed run");
            }
        }
        List<Path> earlier = new ArrayList<>(setAside.keySet());
        Collections.reverse(earlier);
        for (Path file : earlier) {
            try {
                Files.move(setAside.get(file), file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                amiss.add("the earlier " + file.getFileName() + " is now " + setAside.get(file));
            }
        }
        String state = amiss.isEmpty()
                ? "Earlier files are unchanged."
                : "Not everything could be put back: " + String.join("; ", amiss) + ".";
        return new InputException(
                target + " " + failure + ": " + AtomicFile.reason(cause) + "." + advice + " " + state, cause);
    }
}
