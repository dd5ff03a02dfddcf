package org.clearline.internal.io.schedules;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduleSettings;
import org.clearline.internal.schedule.SolvedWindow;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;

/** The windows of an unfinished run, on the disk as soon as each is solved. Its name holds the run's fingerprint. */
public final class ScheduleJournal implements AutoCloseable {
    private static final int NAME_DIGITS = 12;

    private final Path file;
    private final FileChannel channel;
    private final List<SolvedWindow> earlier;
    private boolean worthKeeping;

    private ScheduleJournal(Path file, FileChannel channel, ScheduleArchive.Heading heading) throws IOException {
        this.file = file;
        this.channel = channel;
        ScheduleArchive.Content content =
                ScheduleArchive.content(file.toString(), new BufferedInputStream(Channels.newInputStream(channel)));
        boolean ours = content.heading()
                .filter(it -> it.fingerprint().equals(heading.fingerprint()))
                .isPresent();
        earlier = ours ? List.copyOf(content.windows()) : List.of();
        worthKeeping = !earlier.isEmpty();
        channel.truncate(ours ? content.bytes() : 0).position(channel.size());
        if (!ours) {
            append(ScheduleArchive.opening(heading));
        }
    }

    /** Opens the journal of a run in a folder, or begins it. A window that a kill tore is dropped. */
    public static ScheduleJournal open(Path folder, ScheduleInput input, ScheduleSettings settings) {
        String fingerprint = input.fingerprint(settings);
        Path file = folder.resolve(name(fingerprint.substring(0, NAME_DIGITS)));
        try {
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            try {
                if (!locks(channel)) {
                    throw new InputException("Another run is writing this schedule to " + folder + ".");
                }
                return new ScheduleJournal(
                        file,
                        channel,
                        new ScheduleArchive.Heading(fingerprint, Schedule.keyOf(input.grid()), input.stores()));
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw AtomicFile.failure(file, e);
        }
    }

    /** What earlier runs solved. */
    public List<SolvedWindow> earlier() {
        return earlier;
    }

    /** The journals in its folder of runs with other inputs or settings. */
    public List<Path> others() {
        List<Path> others = new ArrayList<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(file.resolveSibling(""), name("*"))) {
            all.forEach(others::add);
        } catch (IOException e) {
            throw AtomicFile.failure(file, e);
        }
        return others.stream().filter(it -> !it.equals(file)).sorted().toList();
    }

    public void add(SolvedWindow window) {
        try {
            append(ScheduleArchive.recordOf(window));
            worthKeeping = true;
        } catch (IOException e) {
            throw AtomicFile.failure(file, e);
        }
    }

    /** Says that the results are written, so that closing removes the journal. */
    public void finish() {
        worthKeeping = false;
    }

    @Override
    public void close() {
        try {
            channel.close();
            if (!worthKeeping) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw AtomicFile.failure(file, e);
        }
    }

    private static String name(String digits) {
        return "schedule-" + digits + ".partial";
    }

    private static boolean locks(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private void append(byte[] bytes) throws IOException {
        Channels.newOutputStream(channel).write(bytes);
        channel.force(false);
    }
}
