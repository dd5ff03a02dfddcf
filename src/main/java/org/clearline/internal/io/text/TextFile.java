package org.clearline.internal.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.support.InputException;

/**
 * The one place where a user's bytes become text. It reads UTF-8, UTF-16 and UTF-32, and takes anything else for
 * Windows-1252.
 *
 * @param name how messages name the file
 * @param text without a byte-order mark, and with {@code \n} for every line end
 */
public record TextFile(String name, String text, List<String> notices) {
    private static final int HEAD_BYTES = 1 << 16;

    public TextFile {
        notices = List.copyOf(notices);
    }

    public static TextFile read(Path path) {
        return decode(path.toString(), InputFile.bytes(path));
    }

    /** Refuses bytes that are blank or are not text. */
    public static TextFile decode(String name, byte[] bytes) {
        Encoding encoding = encoding(name, bytes);
        String text = new String(bytes, encoding.skip(), bytes.length - encoding.skip(), encoding.charset());
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        // Joined files keep their marks, DOS editors end a file with Ctrl-Z, and web pages have no-break spaces.
        text = text.replace("\uFEFF", "").replace("\u001A", "").replace('\u00A0', ' ');
        if (text.isBlank()) {
            throw InputException.at(name, 1, "the file is empty.");
        }
        return new TextFile(name, text, encoding.notices());
    }

    /** Decodes a file of any length as it is read, judging the encoding by its start. Line ends stay as they are. */
    static Reader stream(Path path, List<String> notices) throws IOException {
        InputStream in = new BufferedInputStream(InputFile.stream(path), HEAD_BYTES);
        try {
            in.mark(HEAD_BYTES);
            Encoding encoding = encoding(path.toString(), in.readNBytes(HEAD_BYTES));
            in.reset();
            in.skipNBytes(encoding.skip());
            notices.addAll(encoding.notices());
            return new InputStreamReader(in, encoding.charset());
        } catch (IOException | InputException e) {
            in.close();
            throw e;
        }
    }

    private record Encoding(Charset charset, int skip, List<String> notices) {
        Encoding(String name, int skip) {
            this(Charset.forName(name), skip, List.of());
        }
    }

    private static Encoding encoding(String name, byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new Encoding("UTF-8", 3);
        } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new Encoding(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE", 4);
        } else if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new Encoding(startsWith(bytes, 0xFE) ? "UTF-16BE" : "UTF-16LE", 2);
        }
        int head = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < head; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head / 4 && Math.min(zeros[0], zeros[1]) <= head / 50) {
            return new Encoding(zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE", 0);
        }
        if (zeros[0] + zeros[1] > 0) {
            long line = 1
                    + IntStream.range(0, head)
                            .takeWhile(i -> bytes[i] != 0)
                            .filter(i -> bytes[i] == '\n')
                            .count();
            throw InputException.at(
                    name,
                    line,
                    "there is a zero byte, so this is not a text file. Unpack it, or save it as plain text or CSV.");
        }
        if (isUtf8(bytes)) {
            return new Encoding("UTF-8", 0);
        }
        return new Encoding(
                Charset.forName("windows-1252"),
                0,
                List.of(
                        "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8."));
    }

    /** A character that is cut off at the end counts as valid, since the bytes may be only a file's start. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), false);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
