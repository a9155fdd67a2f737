package igs.io.array.format;

import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a text file, with one line of look-ahead and a bound on their length. */
final class TextLines implements Closeable {
    /**
     * A place between two lines.
     *
     * @param characters the characters before it
     * @param lines the lines before it
     */
    record Mark(long characters, int lines) {
        static final Mark START = new Mark(0, 0);
    }

    private final Reader reader;
    private final int longest;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int end;
    private long taken;
    private int ending;
    private int endingAhead;
    private int number;
    private @Nullable String ahead;

    TextLines(Path path, int longest, Mark start) throws IOException {
        this.reader = Text.reader(Files.newInputStream(path));
        this.longest = longest;
        taken = reader.skip(start.characters);
        number = start.lines;
    }

    /** Returns whether there is another line. */
    boolean hasNext() throws IOException {
        if (ahead == null) {
            ahead = read();
        }
        return ahead != null;
    }

    /** Returns the next line without taking it. */
    String peek() throws IOException {
        if (!hasNext() || ahead == null) {
            throw new InvalidInputException("", "ends after line " + number + ", expected more; the file is cut short");
        }
        return ahead;
    }

    /** Takes the next line. */
    String next() throws IOException {
        String line = peek();
        ahead = null;
        number++;
        ending = endingAhead;
        taken += line.length() + ending;
        return line;
    }

    /** Returns the length of the break after the line taken last: 2 for CR LF. */
    int ending() {
        return ending;
    }

    /** Returns the place after the line taken last. */
    Mark mark() {
        return new Mark(taken, number);
    }

    /** Returns the number of the line taken last, from 1. */
    int number() {
        return number;
    }

    /** Refuses the line taken last. */
    InvalidInputException fault(String reason) {
        return new InvalidInputException("", "line " + number + " " + reason);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private @Nullable String read() throws IOException {
        StringBuilder line = new StringBuilder();
        endingAhead = 0;
        while (fill()) {
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (line.append(buffer, start, position - start).length() > longest) {
                number++;
                throw fault("is too long, the limit is " + longest + " characters");
            }
            if (position < end) {
                endingAhead = buffer[position++] == '\r' && fill() && buffer[position] == '\n' ? 2 : 1;
                position += endingAhead - 1;
                return line.toString();
            }
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        if (position == end) {
            position = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return position < end;
    }
}
