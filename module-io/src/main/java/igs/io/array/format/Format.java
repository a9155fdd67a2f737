package igs.io.array.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import igs.io.file.Limits;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The array formats. A file's first bytes decide, not its name. A reader's library loads only when it is needed. */
public enum Format {
    /** NumPy's single array. */
    NPY,
    /** NumPy's archive. */
    NPZ,
    /** MATLAB's {@code -v4}. */
    MAT4,
    /** MATLAB's {@code -v6} and {@code -v7}. */
    MAT5,
    /** HDF5, and with it MATLAB's {@code -v7.3}. */
    HDF5,
    /** Octave's default. */
    OCTAVE_TEXT,
    /** A table in delimited text. */
    CSV;

    static final String TORCH = "is a PyTorch file, which is never loaded; convert it with"
            + " np.save('H.npy', torch.load(FILE, map_location='cpu').numpy(force=True))";

    private static final String PICKLE = "is a Python pickle, which is never loaded; convert it with"
            + " np.save('H.npy', np.array(pickle.load(open(FILE, 'rb'))))";

    /** Julia's {@code Matrix{Float64}} is no JSON. */
    private static final Pattern JSON = Pattern.compile("(?<!\\w)\\{");

    private static final int HEAD_BYTES = 8192;
    private static final String HDF5_MARK = "\u0089HDF\r\n";

    /** Returns a file's extension in lower case, without the dot. */
    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** Returns whether a file starts with a format's mark, or is a .txt or .dat file that has no JSON object. */
    public static boolean isEvident(Path path) throws IOException {
        byte[] head = head(path);
        return marked(head).isPresent()
                || isPickle(head)
                || (extension(path).matches("txt|dat")
                        && !JSON.matcher(Text.decode(head)).find());
    }

    /** Lists the variables of a file. The entries of each are read when one of them is asked for. */
    public static Workspace list(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InvalidInputException("", "is a directory or a pipe, expected an array file on disk");
        }
        byte[] head = head(path);
        Format format = marked(head).orElseGet(() -> unmarked(path, head));
        long limit =
                format == CSV ? Limits.CSV_BYTES : format == OCTAVE_TEXT ? Limits.OCTAVE_BYTES : Limits.ARRAY_BYTES;
        if (Files.size(path) > limit) {
            throw new InvalidInputException(
                    "", "has " + Files.size(path) + " bytes, the limit for this format is " + (limit >> 20) + " MiB");
        }
        Workspace workspace = new Workspace();
        switch (format) {
            case NPY -> NumpyReader.readArray(mapped(path), workspace);
            case NPZ -> NumpyReader.readArchive(path, workspace);
            case MAT4 -> Mat4Reader.read(mapped(path), workspace);
            case MAT5 -> Mat5Reader.read(mapped(path), workspace);
            case HDF5 -> Hdf5Reader.read(mapped(path), workspace);
            case OCTAVE_TEXT -> OctaveTextReader.read(path, workspace);
            case CSV -> CsvReader.read(path, workspace);
        }
        return workspace;
    }

    static InvalidInputException damaged(String symptom) {
        return new InvalidInputException("", symptom + "; the file is damaged or cut short");
    }

    private static Optional<Format> marked(byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        if (bytes.startsWith(NpyHeader.MAGIC)) {
            return Optional.of(NPY);
        }
        if (bytes.startsWith("PK\3\4") || bytes.startsWith("PK\5\6")) {
            return Optional.of(NPZ);
        }
        if (bytes.startsWith(HDF5_MARK) || bytes.startsWith(HDF5_MARK, 512)) {
            return Optional.of(HDF5);
        }
        if (bytes.startsWith("\0\1IM", 124) || bytes.startsWith("\1\0MI", 124)) {
            return Optional.of(MAT5);
        }
        if (Mat4Reader.isHeader(ByteBuffer.wrap(head))) {
            return Optional.of(MAT4);
        }
        return Pattern.compile("(?im)^\\h*+[#%]\\h*+name\\h*+:.*+\\s++[#%]\\h*+type\\h*+:")
                        .matcher(Text.decode(head))
                        .find()
                ? Optional.of(OCTAVE_TEXT)
                : Optional.empty();
    }

    private static Format unmarked(Path path, byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        String text = Text.decode(head).strip();
        String reason = "";
        if (head.length == 0) {
            reason = "is empty";
        } else if (bytes.startsWith("Octave-1-")) {
            reason = "is in Octave's binary format; save it with -v7";
        } else if (bytes.startsWith("\037\213")) {
            reason = "is compressed with gzip; unpack it first";
        } else if (extension(path).matches("pth?")) {
            reason = TORCH;
        } else if (isPickle(head) || extension(path).matches("pkl|pickle")) {
            reason = PICKLE;
        } else if (bytes.startsWith("MATLAB ") && extension(path).equals("mat")) {
            reason = "has a MAT-file's header but no valid version; it is damaged or cut short";
        } else if (text.startsWith("version https://git-lfs")) {
            reason = "is a Git LFS pointer; fetch the file with git lfs pull";
        } else if (text.indexOf('\0') >= 0 || extension(path).matches("np[yz]|h5|hdf5")) {
            reason = "is not a MAT-file, an Octave text save, HDF5, .npy, .npz or CSV";
        }
        if (!reason.isEmpty()) {
            throw new InvalidInputException("", reason);
        }
        return CSV;
    }

    private static boolean isPickle(byte[] head) {
        return head.length > 1 && head[0] == (byte) 0x80;
    }

    /** A map costs more than reading a small file, and holds on to the file until it is collected. */
    private static ByteBuffer mapped(Path path) throws IOException {
        if (Files.size(path) <= HEAD_BYTES) {
            return ByteBuffer.wrap(Files.readAllBytes(path));
        }
        try (FileChannel channel = FileChannel.open(path)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    private static byte[] head(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(HEAD_BYTES);
        }
    }
}
