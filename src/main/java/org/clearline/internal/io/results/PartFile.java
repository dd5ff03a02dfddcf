package org.clearline.internal.io.results;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.RangeSummary;
import org.clearline.internal.support.InputException;

/** The stored form of a {@link RangeSummary}: a name, then big-endian numbers in a gzip stream, whose checksum shows damage. */
public final class PartFile {
    public static final String NAME = "summary.bin";

    static final String MAGIC = "Clearline summary";
    public static final int VERSION = BatchSummary.VERSION;
    private static final int MOST_BUSES = 100_000;
    private static final int MOST_ITEMS = 1_000_000;

    private PartFile() {}

    static void write(RangeSummary part, OutputStream file) throws IOException {
        file.write(MAGIC.getBytes(StandardCharsets.UTF_8));
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(file)))) {
            out.writeInt(VERSION);
            out.writeUTF(part.fingerprint());
            out.writeUTF(part.method());
            out.writeUTF(part.identifier());
            out.writeDouble(part.seconds());
            out.writeInt(part.busNumbers().size());
            for (int number : part.busNumbers()) {
                out.writeInt(number);
            }
            out.writeInt(part.ranges().size());
            for (RangeSummary.Range range : part.ranges()) {
                out.writeLong(range.first());
                out.writeLong(range.last());
            }

            part.summary().write(out);
        }
    }

    /** Reads a part's file, or the one in a folder. */
    public static RangeSummary read(Path place) {
        Path path = Files.isDirectory(place) ? place.resolve(NAME) : place;
        if (!Files.isRegularFile(path)) {
            throw new InputException(path + " does not exist. The command clear writes it when given --first.");
        }
        try (InputStream file = Files.newInputStream(path);
                DataInputStream in = afterMagic(file)) {
            int version = in.readInt();
            if (version > VERSION) {
                throw new InputException(path + " is in format " + version + ", and this release reads up to " + VERSION
                        + ". Update Clearline.");
            }
            RangeSummary part = readBody(in, version);
            if (in.read() >= 0) {
                throw new IOException("bytes after the end");
            }
            return part;
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new InputException(
                    path + " is damaged, unreadable or not a summary that clear wrote. Clear that range again.", e);
        }
    }

    private static DataInputStream afterMagic(InputStream file) throws IOException {
        if (!new String(file.readNBytes(MAGIC.length()), StandardCharsets.UTF_8).equals(MAGIC)) {
            throw new IOException("not a summary");
        }
        return new DataInputStream(new BufferedInputStream(new GZIPInputStream(file)));
    }

    private static RangeSummary readBody(DataInputStream in, int version) throws IOException {
        String fingerprint = in.readUTF();
        String method = in.readUTF();
        String identifier = in.readUTF();
        double seconds = in.readDouble();
        List<Integer> buses = new ArrayList<>();
        for (int left = Objects.checkIndex(in.readInt(), MOST_BUSES + 1); left > 0; left--) {
            buses.add(in.readInt());
        }
        List<RangeSummary.Range> ranges = new ArrayList<>();
        for (int left = Objects.checkIndex(in.readInt(), MOST_ITEMS); left > 0; left--) {
            ranges.add(new RangeSummary.Range(in.readLong(), in.readLong()));
        }

        return new RangeSummary(
                fingerprint, method, identifier, buses, ranges, seconds, BatchSummary.read(in, version, buses.size()));
    }
}
