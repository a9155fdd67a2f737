package igs.io.array.format;

import igs.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads .npy files, and .npz archives of them. */
final class NumpyReader {
    private static final String SUFFIX = ".npy";

    private NumpyReader() {}

    /** The data stay in the mapped file, so that they take no heap. */
    static void readArray(ByteBuffer file, Workspace workspace) throws IOException {
        byte[] start = new byte[Math.min(file.limit(), 2 * NpyHeader.LONGEST)];
        file.get(0, start);
        NpyHeader header = NpyHeader.read(new ByteArrayInputStream(start));
        workspace.put(Workspace.UNNAMED, header.unreadable().orElseGet(() -> {
            int bytes = (int) header.requireData((long) file.limit() - header.length());
            return header.over(file.slice(header.length(), bytes));
        }));
    }

    static void readArchive(Path path, Workspace workspace) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.equals("xl/workbook.xml")) {
                    throw new InvalidInputException("", "is an Excel workbook; save the sheet as CSV");
                }
                if (name.endsWith("/data.pkl")) {
                    throw new InvalidInputException("", Format.TORCH);
                }
                if (name.endsWith(SUFFIX) && name.length() > SUFFIX.length() && !name.startsWith("__MACOSX/")) {
                    String variable = name.substring(0, name.length() - SUFFIX.length());
                    workspace.begin(variable);
                    workspace.put(variable, listed(path, zip, entry, workspace.allowance()));
                }
            }
        } catch (ZipException | EOFException fault) {
            throw damaged(fault);
        }
        refuseSparse(workspace.variables());
    }

    /** The entries of SciPy's {@code save_npz} would pass for one user's vector. */
    private static void refuseSparse(Map<String, Value> variables) {
        if (variables.keySet().containsAll(Set.of("format", "shape", "data"))
                && !Collections.disjoint(variables.keySet(), Set.of("indptr", "row", "coords", "offsets"))) {
            throw new InvalidInputException(
                    "",
                    "is a SciPy sparse matrix; convert it with"
                            + " np.save('H.npy', scipy.sparse.load_npz(FILE).toarray())");
        }
    }

    private static Value listed(Path path, ZipFile zip, ZipEntry entry, Allowance allowance) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            NpyHeader header = NpyHeader.read(in);
            if (header.unreadable().isPresent()) {
                return header.unreadable().get();
            }
            Value outline = header.over(ByteBuffer.allocate(0));
            if (outline instanceof Value.Characters) {
                return entry.getSize() < 2 * NpyHeader.LONGEST ? load(zip, entry, allowance) : outline;
            }
            return Deferred.of(outline, () -> {
                try (ZipFile again = new ZipFile(path.toFile())) {
                    return load(again, entry, allowance);
                }
            });
        } catch (InvalidInputException fault) {
            return Value.Unreadable.of(fault);
        } catch (ZipException | EOFException fault) {
            return Value.Unreadable.of(damaged(fault));
        }
    }

    private static Value load(ZipFile zip, ZipEntry entry, Allowance allowance) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            NpyHeader header = NpyHeader.read(in);
            allowance.spend(Math.max(0, entry.getSize()), 1);
            byte[] data = new byte[(int) header.requireData(entry.getSize() - header.length())];
            if (in.readNBytes(data, 0, data.length) < data.length
                    || in.read() >= 0
                    || checksum.getValue() != entry.getCrc()) {
                throw new InvalidInputException("", "differs from its size or checksum; the archive is damaged");
            }
            return header.over(ByteBuffer.wrap(data));
        } catch (ZipException | EOFException fault) {
            throw damaged(fault);
        }
    }

    private static InvalidInputException damaged(IOException fault) {
        return new InvalidInputException("", "is a damaged or cut-short .npz archive (" + fault.getMessage() + ")");
    }
}
