package igs.io.array.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** The tagged elements of one variable in a Level 5 MAT-file, in order. Only what is taken stays in memory. */
final class Mat5Input implements AutoCloseable {
    static final int TAG_BYTES = 8;
    static final int MATRIX = 14;
    private static final int COMPRESSED = 15;

    /**
     * The start of an element.
     *
     * @param type its data type
     * @param length the bytes of its data
     * @param end the position after its data and padding
     */
    record Tag(int type, long length, long end) {}

    private final ByteBuffer stored;
    private final long length;
    private final Allowance allowance;
    private final @Nullable Inflater inflater;
    private long position;

    /** Opens the variable that starts at an offset. */
    Mat5Input(ByteBuffer file, int offset, Allowance allowance) {
        this.allowance = allowance;
        stored = file.slice(offset, file.limit() - offset).order(file.order());
        if (stored.limit() < TAG_BYTES) {
            throw Format.damaged("ends inside a tag");
        }
        length = Integer.toUnsignedLong(stored.getInt(Integer.BYTES));
        inflater = stored.getInt(0) == COMPRESSED ? new Inflater() : null;
        if (inflater != null) {
            inflater.setInput(stored.position(TAG_BYTES).limit(within(TAG_BYTES + length)));
        }
    }

    /**
     * Returns the distance to the next variable, once this one has been passed over. Octave declares four bytes too many
     * for each short column of characters, and then the next starts where the last element ended.
     */
    int distanceToNext() {
        if (inflater != null) {
            return stored.limit();
        }
        boolean early = position < TAG_BYTES + length
                && (position == stored.limit()
                        || (position <= stored.limit() - TAG_BYTES && stored.getInt((int) position) == MATRIX));
        return early ? (int) position : (int) padded(within(TAG_BYTES + length));
    }

    private int within(long bytes) {
        if (bytes > stored.limit()) {
            throw Format.damaged("declares " + bytes + " bytes where " + stored.limit() + " are left");
        }
        return (int) bytes;
    }

    ByteOrder order() {
        return stored.order();
    }

    long position() {
        return position;
    }

    /** Moves forward. Nothing is inflated until something behind it is taken. */
    void skipTo(long target) {
        if (target < position) {
            throw Format.damaged("has an element that runs past the end of its array");
        }
        position = target;
    }

    /** Reads a tag. One for up to four bytes has the length in its upper half, and the data in its second word. */
    Tag tag() {
        int word = take(Integer.BYTES).getInt();
        if (word >>> 16 != 0) {
            return new Tag(word & 0xffff, word >>> 16, position + Integer.BYTES);
        }
        long bytes = Integer.toUnsignedLong(take(Integer.BYTES).getInt());
        return new Tag(word, bytes, position + padded(bytes));
    }

    /** Returns the first bytes of the element whose tag was just read, and moves past it. */
    ByteBuffer start(Tag tag, int most) {
        ByteBuffer data = take((int) Math.min(tag.length(), most));
        skipTo(tag.end());
        return data;
    }

    /** Returns all its bytes. */
    ByteBuffer data(Tag tag) {
        if (inflater != null) {
            allowance.spend(tag.length(), 1);
        }
        return start(tag, Integer.MAX_VALUE);
    }

    /** Checks that compressed data end, with the right checksum, within the bytes that they declare. */
    void finish(long declared) {
        if (inflater != null) {
            discard(inflater, declared + TAG_BYTES);
            if (!inflater.finished()) {
                throw Format.damaged("does not end after the " + declared + " bytes that it declares");
            }
        }
    }

    @Override
    public void close() {
        if (inflater != null) {
            inflater.end();
        }
    }

    private ByteBuffer take(int length) {
        long start = position;
        position += length;
        if (inflater == null && position <= stored.limit()) {
            return stored.slice((int) start, length).order(order());
        }
        if (inflater != null) {
            discard(inflater, start);
            byte[] data = new byte[length];
            if (inflate(inflater, data, length) == length) {
                return ByteBuffer.wrap(data).order(order());
            }
        }
        throw Format.damaged("ends inside an array");
    }

    private static void discard(Inflater inflater, long upTo) {
        long left = upTo - inflater.getBytesWritten();
        byte[] scratch = new byte[(int) Math.max(0, Math.min(left, 1 << 16))];
        while (left > 0 && inflate(inflater, scratch, (int) Math.min(left, scratch.length)) > 0) {
            left = upTo - inflater.getBytesWritten();
        }
    }

    private static int inflate(Inflater inflater, byte[] target, int length) {
        try {
            return inflater.inflate(target, 0, length);
        } catch (DataFormatException fault) {
            throw Format.damaged("cannot be inflated (" + fault.getMessage() + ")");
        }
    }

    private static long padded(long length) {
        return length + (-length & 7);
    }
}
