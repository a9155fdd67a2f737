package igs.io.array.format;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.impl.VanillaChunkDecoder;
import igs.model.InvalidInputException;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.PipelineFilterWithData;
import io.jhdf.object.message.FillValueMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The stored entries of an HDF5 dataset, kept in the chunks that they come in. The last axis runs fastest. */
final class Hdf5Entries {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int CHECKSUM = 3;
    private static final int LZF = 32_000;

    /** About what the library's index and our buffer take for each chunk. */
    private static final int CHUNK_OVERHEAD = 256;

    private final int[] lengths;
    private final int[] chunkLengths;
    private final int entryBytes;
    private final ByteBuffer[] chunks;

    /** Reads a dataset, after spending the memory that its header declares. */
    Hdf5Entries(DatasetBase dataset, Allowance allowance) {
        lengths = dataset.getDimensions();
        entryBytes = dataset.getDataType().getSize();
        if (dataset instanceof ChunkedDataset chunked) {
            chunkLengths = chunked.getChunkDimensions();
            chunks = readChunks(chunked, fill(dataset), allowance);
        } else {
            long bytes = (long) Dimensions.of(lengths).size() * entryBytes;
            chunkLengths = lengths;
            chunks = new ByteBuffer[] {
                dataset.isEmpty()
                        ? filled(fill(dataset), bytes, allowance)
                        : requireBytes(dataset.getDataBuffer(), bytes)
            };
        }
    }

    /** Returns the number that each entry holds at an offset. */
    IntToDoubleFunction member(NumberType type, ByteOrder order, int offset) {
        ByteBuffer[] ordered = new ByteBuffer[chunks.length];
        for (int n = 0; n < chunks.length; n++) {
            ordered[n] = chunks[n].slice().order(order);
        }
        return position -> {
            int chunk = 0;
            int within = 0;
            int chunkStride = 1;
            int stride = 1;
            int rest = position;
            for (int axis = lengths.length - 1; axis >= 0; axis--) {
                int index = rest % lengths[axis];
                rest /= lengths[axis];
                chunk += index / chunkLengths[axis] * chunkStride;
                within += index % chunkLengths[axis] * stride;
                chunkStride *= chunksAlong(axis);
                stride *= chunkLengths[axis];
            }
            return type.read(ordered[chunk], within * entryBytes + offset);
        };
    }

    private ByteBuffer[] readChunks(ChunkedDataset dataset, byte[] fill, Allowance allowance) {
        int count = 1;
        for (int axis = 0; axis < lengths.length; axis++) {
            count *= chunksAlong(axis);
        }
        long chunkBytes = (long) Dimensions.of(chunkLengths).size() * entryBytes;
        allowance.spend(count, chunkBytes + CHUNK_OVERHEAD);
        List<Integer> filters = filters(dataset);
        ByteBuffer[] read = new ByteBuffer[count];
        for (int n = 0; n < count; n++) {
            int[] corner = new int[lengths.length];
            int rest = n;
            for (int axis = lengths.length - 1; axis >= 0; axis--) {
                corner[axis] = rest % chunksAlong(axis) * chunkLengths[axis];
                rest /= chunksAlong(axis);
            }
            Optional<ByteBuffer> stored = stored(dataset, corner);
            if (stored.isEmpty()) {
                read[n] = filled(fill, chunkBytes, new Allowance());
            } else if (filters.contains(LZF)) {
                read[n] = expandLzf(stored.get(), filters, (int) chunkBytes);
            } else {
                checkExpansion(stored.get(), filters.contains(DEFLATE), chunkBytes + Integer.BYTES);
                read[n] = requireBytes(ByteBuffer.wrap(dataset.getDecompressedChunk(corner)), chunkBytes);
            }
        }
        return read;
    }

    /** The library tells of a chunk that was never written only by its exception's message. */
    private static Optional<ByteBuffer> stored(ChunkedDataset dataset, int[] corner) {
        try {
            return Optional.of(dataset.getRawChunkBuffer(corner));
        } catch (HdfException fault) {
            if (String.valueOf(fault.getMessage()).startsWith("No chunk")) {
                return Optional.empty();
            }
            throw fault;
        }
    }

    /** Returns the bytes of an entry that was never written. */
    private static byte[] fill(DatasetBase dataset) {
        return dataset.getHeader().getMessagesOfType(FillValueMessage.class).stream()
                .filter(FillValueMessage::isFillValueDefined)
                .map(message -> {
                    byte[] entry = new byte[message.getFillValue().remaining()];
                    message.getFillValue().duplicate().get(entry);
                    return entry;
                })
                .findFirst()
                .orElse(new byte[0]);
    }

    private static ByteBuffer filled(byte[] fill, long bytes, Allowance allowance) {
        allowance.spend(bytes, 1);
        byte[] data = new byte[(int) bytes];
        for (int n = 0; n < data.length && fill.length > 0; n++) {
            data[n] = fill[n % fill.length];
        }
        return ByteBuffer.wrap(data);
    }

    private int chunksAlong(int axis) {
        return (lengths[axis] - 1) / chunkLengths[axis] + 1;
    }

    /** Allows only the filters whose expansion is declared, or {@link #checkExpansion} can bound. */
    private static List<Integer> filters(ChunkedDataset dataset) {
        List<Integer> filters =
                dataset.getFilters().stream().map(PipelineFilterWithData::getId).toList();
        List<Integer> coding = filters.stream().filter(id -> id != CHECKSUM).toList();
        List<Integer> compression = coding.subList(coding.indexOf(SHUFFLE) == 0 ? 1 : 0, coding.size());
        if (!List.of(List.of(), List.of(DEFLATE), List.of(LZF)).contains(compression)) {
            throw new InvalidInputException("", "uses the HDF5 filters " + filters + ", expected gzip or lzf");
        }
        return filters;
    }

    /** The library's own way to this decoder calls {@code sun.misc.Unsafe}. A chunk that did not shrink is kept raw. */
    private ByteBuffer expandLzf(ByteBuffer stored, List<Integer> filters, int bytes) {
        byte[] packed = new byte[stored.remaining() - (filters.contains(CHECKSUM) ? Integer.BYTES : 0)];
        stored.get(packed);
        byte[] data = packed.length == bytes ? packed : new byte[bytes];
        try {
            if (packed.length != bytes) {
                new VanillaChunkDecoder().decodeChunk(packed, 0, data, 0, bytes);
            }
        } catch (LZFException fault) {
            throw Format.damaged("cannot be expanded (" + fault.getMessage() + ")");
        }
        return ByteBuffer.wrap(
                filters.contains(SHUFFLE) ? new ByteShuffleFilter().decode(data, new int[] {entryBytes}) : data);
    }

    /** The library inflates without a bound, so a dry run comes first. */
    private static void checkExpansion(ByteBuffer stored, boolean deflated, long limit) {
        long size = stored.remaining();
        if (deflated) {
            Inflater inflater = new Inflater();
            try {
                inflater.setInput(stored.duplicate());
                byte[] scratch = new byte[(int) Math.min(limit, 1 << 16)];
                int inflated;
                do {
                    inflated = inflater.inflate(scratch);
                } while (inflated > 0 && inflater.getBytesWritten() <= limit);
                size = inflater.finished() ? inflater.getBytesWritten() : Long.MAX_VALUE;
            } catch (DataFormatException fault) {
                throw Format.damaged("cannot be inflated (" + fault.getMessage() + ")");
            } finally {
                inflater.end();
            }
        }
        if (size > limit) {
            throw Format.damaged("has a chunk that does not end at its declared size");
        }
    }

    private static ByteBuffer requireBytes(ByteBuffer data, long bytes) {
        if (data.remaining() < bytes) {
            throw Format.damaged("declares " + bytes + " bytes but has " + data.remaining());
        }
        return data;
    }
}
