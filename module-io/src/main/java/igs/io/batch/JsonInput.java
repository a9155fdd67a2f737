package igs.io.batch;

import igs.io.file.FileFault;
import igs.io.json.Documents;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;

/** An open file or stream of JSON documents. */
final class JsonInput implements AutoCloseable {
    private final String name;
    private final Optional<Path> file;
    private final InputStream bytes;
    private final Documents documents;

    /** Reads a stream that the caller closes. */
    JsonInput(String name, InputStream bytes) {
        this(name, Optional.empty(), bytes);
    }

    private JsonInput(String name, Optional<Path> file, InputStream bytes) {
        this.name = name;
        this.file = file;
        this.bytes = bytes;
        try {
            documents = new Documents(name, bytes);
        } catch (IOException e) {
            close();
            throw FileFault.unreadable(name, e);
        }
    }

    static JsonInput open(Path file) {
        try {
            return new JsonInput(file.toString(), Optional.of(file), Files.newInputStream(file));
        } catch (IOException e) {
            throw FileFault.unreadable(file, e);
        }
    }

    String name() {
        return name;
    }

    Documents documents() {
        return documents;
    }

    /** Starts a second pass, which only a regular file allows. */
    Optional<JsonInput> again() {
        return file.filter(Files::isRegularFile).map(JsonInput::open);
    }

    /** Counts the documents in a second pass. */
    OptionalLong count() {
        try (JsonInput again = again().orElse(null)) {
            return again == null ? OptionalLong.empty() : OptionalLong.of(again.documents.skipAll());
        }
    }

    @Override
    public void close() {
        try {
            if (file.isPresent()) {
                bytes.close();
            }
        } catch (IOException e) {
            throw FileFault.unreadable(name, e);
        }
    }
}
