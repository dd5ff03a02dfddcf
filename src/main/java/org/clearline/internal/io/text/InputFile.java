package org.clearline.internal.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.clearline.internal.support.InputException;

/** Opens a user's file, with the size limit and the messages that every reader shares. */
public final class InputFile {
    /** The most that is read into memory from one file, before or after decompression. */
    public static final int MAX_BYTES = 256 << 20;

    private InputFile() {}

    /** The path that a user typed. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(quote(name) + " is not a file name: " + e.getReason() + ".", e);
        }
    }

    /** The whole file; refused at once if it is over {@link #MAX_BYTES}. */
    public static byte[] bytes(Path path) {
        try (InputStream in = stream(path)) {
            if (Files.size(path) > MAX_BYTES) {
                throw tooLarge(path);
            }
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw tooLarge(path);
            }
            return bytes;
        } catch (IOException e) {
            throw failure(path.toString(), e);
        }
    }

    /** The file's bytes, however many. */
    public static InputStream stream(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Name a file in it.");
        }
        return Files.newInputStream(path);
    }

    /** The rest of a stream that decompresses part of a file, refused as soon as it is over {@code room} bytes. */
    public static byte[] expand(String file, InputStream in, int room) throws IOException {
        List<byte[]> blocks = new ArrayList<>();
        int size = 0;
        for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
            size += block.length;
            if (size > room) {
                throw new InputException(file + " expands to more than the limit of 256 MB.");
            }
            blocks.add(block);
        }
        ByteBuffer whole = ByteBuffer.allocate(size);
        blocks.forEach(whole::put);
        return whole.array();
    }

    /** The extension in lower case, without its dot; empty if there is none. */
    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** A failure to read, in the user's words. */
    public static InputException failure(String file, IOException e) {
        if (e instanceof NoSuchFileException) {
            return new InputException(file + " does not exist. Check the name and the folder.", e);
        }
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new InputException(file + " cannot be read: " + cause + ".", e);
    }

    /** A piece of a file as a message shows it: quoted, short and free of control characters. */
    public static String quote(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    private static InputException tooLarge(Path path) {
        return new InputException(path + " is larger than the limit of 256 MB for one file.");
    }
}
