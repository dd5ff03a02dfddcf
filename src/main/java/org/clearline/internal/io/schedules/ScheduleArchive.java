package org.clearline.internal.io.schedules;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.SolvedWindow;
import org.clearline.internal.schedule.Store;
import org.clearline.internal.support.InputException;

/**
 * A schedule as bytes: a mark and a version, then a heading and each window as a record, then a length of 0. A record is
 * its length and its fields in gzip, whose checksum shows a torn one. So a file without its end is a run to resume.
 */
public final class ScheduleArchive {
    private static final byte[] MARK = "Clearline schedule\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;

    private ScheduleArchive() {}

    /** What comes before the windows. */
    record Heading(String fingerprint, String gridKey, List<Store> stores) {}

    /** The whole records of a file, the bytes that they take, and whether its end follows them. */
    record Content(Optional<Heading> heading, List<SolvedWindow> windows, long bytes, boolean ended) {}

    private interface Fields {
        void write(DataOutputStream out) throws IOException;
    }

    /** Leaves the stream open. */
    public static void write(OutputStream out, Schedule schedule) throws IOException {
        out.write(opening(new Heading("", schedule.gridKey(), schedule.stores())));
        for (SolvedWindow window : schedule.windows()) {
            out.write(recordOf(window));
        }
        out.write(new byte[Integer.BYTES]);
    }

    /**
     * Reads what {@link #write} wrote.
     *
     * @throws InputException if it is cut short, damaged or from a newer release
     */
    public static Schedule read(String file, InputStream in) throws IOException {
        Content content = content(file, in);
        if (!content.ended() || content.heading().isEmpty() || content.windows().isEmpty()) {
            throw new InputException(
                    file
                            + " is not a whole schedule: it is cut short, damaged, or another kind of file. Run 'clearline schedule' again.");
        }
        return new Schedule(
                content.heading().get().gridKey(), content.heading().get().stores(), content.windows());
    }

    static byte[] opening(Heading heading) throws IOException {
        byte[] record = packed(out -> WindowCodec.write(out, heading));
        return ByteBuffer.allocate(MARK.length + Integer.BYTES + record.length)
                .put(MARK)
                .putInt(VERSION)
                .put(record)
                .array();
    }

    static byte[] recordOf(SolvedWindow window) throws IOException {
        return packed(out -> WindowCodec.write(out, window));
    }

    static Content content(String file, InputStream in) throws IOException {
        Optional<Heading> heading = Optional.empty();
        List<SolvedWindow> windows = new ArrayList<>();
        int version = Arrays.equals(in.readNBytes(MARK.length), MARK) ? number(in) : -1;
        if (version > VERSION) {
            throw new InputException(
                    file + " is a schedule of version " + version + ", from a newer release of Clearline.");
        }
        long bytes = (long) MARK.length + Integer.BYTES;
        int hours = 0;
        int length = version == VERSION ? number(in) : -1;
        for (; length > 0 && length <= InputFile.MAX_BYTES; length = number(in)) {
            byte[] record = in.readNBytes(length);
            try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(record))) {
                DataInputStream fields = new DataInputStream(
                        new ByteArrayInputStream(InputFile.expand(file, packed, InputFile.MAX_BYTES)));
                if (heading.isEmpty()) {
                    heading = Optional.of(WindowCodec.heading(fields));
                } else {
                    SolvedWindow window = WindowCodec.window(fields);
                    if (window.first() != hours || window.hours().isEmpty()) {
                        break;
                    }
                    windows.add(window);
                    hours += window.hours().size();
                }
            } catch (IOException | IllegalArgumentException torn) {
                break;
            }
            bytes += Integer.BYTES + length;
        }
        return new Content(heading, windows, bytes, length == 0);
    }

    /** -1 at the end of the stream. */
    private static int number(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Integer.BYTES);
        return bytes.length < Integer.BYTES ? -1 : ByteBuffer.wrap(bytes).getInt();
    }

    private static byte[] packed(Fields fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            fields.write(out);
        }
        return ByteBuffer.allocate(Integer.BYTES + bytes.size())
                .putInt(bytes.size())
                .put(bytes.toByteArray())
                .array();
    }
}
