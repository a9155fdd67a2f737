package igs.io.array.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import igs.io.file.Limits;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Reads HDF5, with groups as structs. A {@code -v7.3} MAT-file is HDF5 with the axes in reverse and cells as
 * references. Links, which can lead to other files, are not followed.
 */
final class Hdf5Reader {
    private static final String CLASS = "MATLAB_class";
    private static final String SPARSE = "MATLAB_sparse";

    private final HdfFile file;
    private final Workspace workspace;
    private final boolean reversed;

    private Hdf5Reader(HdfFile file, Workspace workspace) {
        this.file = file;
        this.workspace = workspace;
        if (anyHas("OCTAVE_NEW_FORMAT")) {
            throw new InvalidInputException("", "is in Octave's -hdf5 format; save it with -v7");
        }
        ByteBuffer banner = file.getUserBlockBuffer();
        reversed = ISO_8859_1
                        .decode(banner.limit(Math.min(banner.limit(), 32)))
                        .toString()
                        .matches("(?s)MATLAB.*|.*Julia.*")
                || anyHas(CLASS);
    }

    /** The library gets the file as one buffer. Given its path, it maps each dataset, and a process has few maps. */
    static void read(ByteBuffer bytes, Workspace workspace) {
        Hdf5Reader reader = guarded(() -> new Hdf5Reader(HdfFile.fromByteBuffer(bytes), workspace));
        if (!reader.reversed) {
            workspace.remark("the axes are in h5py's order, the reverse of that of MATLAB's h5write and of Julia");
        }
        guarded(reader.file::getChildren).forEach((name, node) -> {
            if (!name.startsWith("#")) {
                workspace.begin(name);
                reader.list(name, node, 0);
            }
        });
    }

    private boolean anyHas(String attribute) {
        return file.getChildren().values().stream().anyMatch(node -> {
            try {
                return !node.isLink() && guarded(() -> has(node, attribute));
            } catch (InvalidInputException reportedIfNeeded) {
                return false;
            }
        });
    }

    private void list(String name, Node node, int depth) {
        Map<String, Node> fields;
        try {
            if (!guarded(() -> isStruct(node)) || depth > Limits.ARRAY_DEPTH) {
                workspace.put(name, guarded(() -> value(node, workspace.allowance(), depth)));
                return;
            }
            fields = guarded(((Group) node)::getChildren);
        } catch (InvalidInputException fault) {
            workspace.put(name, Value.Unreadable.of(fault));
            return;
        }
        workspace.allowance().enter(0);
        fields.forEach((field, child) -> list(name + "." + field, child, depth + 1));
    }

    private static boolean isStruct(Node node) {
        return !node.isLink() && node instanceof Group && matlabClass(node).matches("(struct)?");
    }

    private Value value(Node node, Allowance allowance, int depth) {
        if (depth > Limits.ARRAY_DEPTH) {
            return Value.Unreadable.of(Allowance.tooDeep());
        }
        if (node.isLink()) {
            return new Value.Unreadable("is an HDF5 link, which is not followed");
        }
        String matlabClass = matlabClass(node);
        if (matlabClass.matches("logical|string|struct|function_handle")) {
            return new Value.Other(matlabClass);
        }
        if (has(node, "MATLAB_empty")) {
            return Value.Numbers.EMPTY;
        }
        if (node instanceof Group group && has(node, SPARSE)) {
            return sparse(group, allowance);
        }
        if (!(node instanceof DatasetBase dataset) || !matlabClass.matches("|cell|char|double|single|u?int\\d+")) {
            return Value.Unreadable.OBJECT;
        }
        DataType type = dataset.getDataType();
        Dimensions dimensions = dimensions(dataset);
        if (dimensions.size() == 0) {
            return Value.Numbers.EMPTY;
        }
        if (type instanceof Reference && type.getSize() == Long.BYTES && reversed) {
            return cells(dataset, dimensions, allowance, depth);
        }
        if (!(type instanceof FloatingPoint || type instanceof FixedPoint || type instanceof CompoundDataType)) {
            return new Value.Other("no numbers");
        }
        Value.Numbers numbers = numbers(dataset, allowance);
        return matlabClass.equals("char") ? Value.Characters.of(numbers) : numbers;
    }

    /** Each cell is read anew when it is asked for, so that their number takes no memory. */
    private Value cells(DatasetBase dataset, Dimensions dimensions, Allowance allowance, int depth) {
        Value.Numbers addresses = deferred(
                dimensions,
                false,
                () -> new Value.Numbers(
                        dimensions,
                        true,
                        new Hdf5Entries(dataset, allowance).member(NumberType.INT64, ByteOrder.LITTLE_ENDIAN, 0),
                        Optional.empty()));
        return new Value.Cells(
                dimensions,
                n -> Value.Unreadable.unless(() -> guarded(
                        () -> value(file.getNodeByAddress((long) addresses.real(n)), new Allowance(), depth + 1))));
    }

    /** An attribute has the number of rows. A matrix of zeros has only {@code jc}. */
    private Value sparse(Group group, Allowance allowance) {
        Value.Numbers starts = member(group, "jc", allowance);
        Value.Numbers entries = member(group, "data", allowance);
        Dimensions dimensions = Dimensions.of(
                Math.toIntExact(((Number) group.getAttribute(SPARSE).getData()).longValue()),
                starts.dimensions().size() - 1);
        boolean complex = entries.im().isPresent();
        return deferred(
                dimensions,
                complex,
                () -> new SparseMatrix(dimensions, complex, allowance)
                        .compressed(true, starts, member(group, "ir", allowance), entries));
    }

    private Value.Numbers member(Group group, String name, Allowance allowance) {
        return group.getChildren().get(name) instanceof DatasetBase dataset
                ? numbers(dataset, allowance)
                : Value.Numbers.EMPTY;
    }

    private Value.Numbers numbers(DatasetBase dataset, Allowance allowance) {
        Dimensions dimensions = dimensions(dataset);
        DataType type = dataset.getDataType();
        return deferred(dimensions, type instanceof CompoundDataType, () -> {
            Hdf5Entries entries = new Hdf5Entries(dataset, allowance);
            return type instanceof CompoundDataType complex
                    ? new Value.Numbers(
                            dimensions,
                            reversed,
                            part(entries, complex, "real"),
                            Optional.of(part(entries, complex, "imag")))
                    : new Value.Numbers(dimensions, reversed, number(entries, type, 0), Optional.empty());
        });
    }

    private Value.Numbers deferred(Dimensions dimensions, boolean complex, Supplier<Value> reading) {
        return (Value.Numbers) Deferred.of(Deferred.outline(dimensions, reversed, complex), () -> guarded(reading));
    }

    /** MATLAB calls the parts {@code real} and {@code imag}, h5py {@code r} and {@code i}, others {@code re} and so on. */
    private static IntToDoubleFunction part(Hdf5Entries entries, CompoundDataType complex, String name) {
        return complex.getMembers().stream()
                .filter(member -> !member.getName().isEmpty() && name.startsWith(member.getName()))
                .filter(member -> member.getOffset() >= 0
                        && member.getOffset()
                                <= complex.getSize() - member.getDataType().getSize())
                .map(member -> number(entries, member.getDataType(), member.getOffset()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "", "is a table of records without a member '" + name + "', expected numbers"));
    }

    private static IntToDoubleFunction number(Hdf5Entries entries, DataType type, int offset) {
        String kind = type instanceof FixedPoint integer
                ? (integer.isSigned() ? "i" : "u")
                : (type instanceof FloatingPoint ? "f" : "?");
        NumberType number = NumberType.of(kind + type.getSize())
                .orElseThrow(() -> new InvalidInputException("", "has a rare number type; save it as double"));
        return entries.member(number, ((OrderedDataType) type).getByteOrder(), offset);
    }

    private Dimensions dimensions(DatasetBase dataset) {
        int[] lengths = dataset.getDimensions();
        return Dimensions.of(IntStream.range(0, lengths.length)
                .map(axis -> lengths[reversed ? lengths.length - 1 - axis : axis])
                .toArray());
    }

    private static String matlabClass(Node node) {
        Attribute attribute = node.getAttribute(CLASS);
        return attribute == null ? "" : String.valueOf(attribute.getData());
    }

    private static boolean has(Node node, String attribute) {
        return node.getAttribute(attribute) != null;
    }

    private static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException fault) {
            throw fault;
        } catch (RuntimeException | StackOverflowError fault) {
            // The library follows addresses by recursion, so a loop among them ends here too.
            Throwable cause = fault;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new InvalidInputException(
                    "",
                    "cannot be decoded (" + Text.printable(String.valueOf(cause.getMessage()))
                            + "); it is damaged, or uses a new feature of HDF5, as h5py's libver='latest' may");
        }
    }
}
