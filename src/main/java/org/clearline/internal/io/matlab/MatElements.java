package org.clearline.internal.io.matlab;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.support.InputException;

/**
 * Unpacks a level-5 MAT-file within the limits, and checks that every size it states fits the bytes it has. The library
 * that then reads it allocates whatever a file claims.
 */
final class MatElements {
    static final int HEADER_BYTES = 128;

    private static final int ARRAY = 14;
    private static final int COMPRESSED = 15;
    private static final int LAST_CONTAINER_CLASS = 3;
    private static final int CHARACTER_CLASS = 4;
    private static final int MAX_ARRAYS = 2_000_000;

    private final String file;
    private int arrays;
    private long characters;

    private MatElements(String file) {
        this.file = file;
    }

    /** The same file with nothing compressed. */
    static byte[] unpack(String file, byte[] bytes) throws IOException {
        ByteOrder order = bytes[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        ByteBuffer in = ByteBuffer.wrap(bytes).order(order).position(HEADER_BYTES);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, HEADER_BYTES);
        MatElements elements = new MatElements(file);
        while (in.hasRemaining()) {
            int start = in.position();
            boolean compressed = in.getInt() == COMPRESSED;
            int size = Objects.checkIndex(in.getInt(), in.remaining() + 1);
            in.position(in.position() + size);
            byte[] variable;
            try (InputStream content = compressed
                    ? new InflaterInputStream(new ByteArrayInputStream(bytes, start + 8, size))
                    : new ByteArrayInputStream(bytes, start, size + 8)) {
                variable = InputFile.expand(file, content, InputFile.MAX_BYTES - out.size());
            }
            if (ByteBuffer.wrap(variable).order(order).getInt() != ARRAY) {
                throw new IOException("a variable is not an array");
            }
            elements.walk(ByteBuffer.wrap(variable).order(order), 0);
            out.write(variable);
        }
        return out.toByteArray();
    }

    private void walk(ByteBuffer in, int depth) {
        while (in.hasRemaining()) {
            int type = in.getInt();
            boolean packed = type >>> 16 != 0;
            int size =
                    packed ? Objects.checkIndex(type >>> 16, 5) : Objects.checkIndex(in.getInt(), in.remaining() + 1);
            if (type == ARRAY && size > 0) {
                array(in.slice(in.position(), size).order(in.order()), depth + 1);
            }
            in.position(Math.min(in.limit(), in.position() + (packed ? 4 : (size + 7) / 8 * 8)));
        }
    }

    /** An array starts with its flags and its dimensions. */
    private void array(ByteBuffer in, int depth) {
        if (depth > Context.MAX_DEPTH) {
            throw new InputException(
                    file + ": the nesting is deeper than the limit of " + Context.MAX_DEPTH + " levels.");
        } else if (++arrays > MAX_ARRAYS) {
            throw new InputException(file + " holds more than the limit of 2 million arrays. Save the case alone.");
        }
        int kind = in.getInt(8) & 0xFF;
        if (kind <= CHARACTER_CLASS) {
            double elements = 1;
            for (int i = 0; i < in.getInt(20) / 4; i++) {
                elements *= Integer.toUnsignedLong(in.getInt(24 + 4 * i));
            }
            if (kind <= LAST_CONTAINER_CLASS) {
                Objects.checkIndex((long) elements, in.limit() / 8L + 1);
            } else {
                characters += Objects.checkIndex((long) elements, InputFile.MAX_BYTES);
                Objects.checkIndex(characters, InputFile.MAX_BYTES / 4L);
            }
        }
        walk(in, depth);
    }
}
