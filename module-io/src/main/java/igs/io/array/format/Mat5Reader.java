package igs.io.array.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import igs.io.file.Limits;
import igs.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Reads Level 5 MAT-files ({@code -v6} and {@code -v7}). The Java libraries for them decode a struct whole, allocate
 * what a tag declares, and call {@code sun.misc.Unsafe}, which newer JVMs warn of or deny.
 */
final class Mat5Reader {
    static final int CELL_CLASS = 1;
    static final int CHAR_CLASS = 4;
    static final int DOUBLE_CLASS = 6;
    static final int COMPLEX_FLAG = 0x0800;
    private static final int STRUCT_CLASS = 2;
    private static final int SPARSE_CLASS = 5;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int FUNCTION_CLASS = 16;
    private static final int OPAQUE_CLASS = 17;
    private static final int LOGICAL_FLAG = 0x0200;
    private static final int HEADER_BYTES = 128;

    /** The number types by their codes. */
    private static final List<String> TYPES =
            List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");

    /** The codes of 16-bit integers and of UTF-16. */
    private static final List<Integer> WIDE_TEXT = List.of(4, 17);

    private record Header(int flags, List<Integer> lengths, String name, long end) {
        int arrayClass() {
            return flags & 0xff;
        }

        boolean isComplex() {
            return (flags & COMPLEX_FLAG) != 0;
        }
    }

    private final ByteBuffer file;
    private final int offset;
    private final Workspace workspace;
    private final Mat5Input in;

    private Mat5Reader(ByteBuffer file, int offset, Workspace workspace) {
        this.file = file;
        this.offset = offset;
        this.workspace = workspace;
        in = new Mat5Input(file, offset, workspace.allowance());
    }

    static void read(ByteBuffer file, Workspace workspace) {
        file.order(file.get(HEADER_BYTES - 2) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        for (int offset = HEADER_BYTES; offset < file.limit(); ) {
            Mat5Reader reader = new Mat5Reader(file, offset, workspace);
            try (reader.in) {
                reader.listVariable();
                offset += reader.in.distanceToNext();
            }
        }
    }

    private void listVariable() {
        Header header = header();
        // MATLAB keeps its objects' contents in a last variable that has no name.
        if (!header.name.isEmpty()) {
            workspace.begin(header.name);
            try {
                list(header.name, 0, header, header.end, 0);
                return;
            } catch (InvalidInputException fault) {
                workspace.begin(header.name);
                workspace.put(header.name, Value.Unreadable.of(fault));
            }
        }
        in.skipTo(Math.max(in.position(), header.end));
    }

    /** Lists an array, or each field of a struct, with the places from which it can be loaded alone. */
    private void list(String name, long start, Header header, long declared, int depth) {
        if (header.arrayClass() != STRUCT_CLASS || depth >= Limits.ARRAY_DEPTH) {
            workspace.put(
                    name,
                    Deferred.of(
                            contents(header, depth, false),
                            () -> load(List.of(start), declared).get(0)));
            return;
        }
        Dimensions dimensions = new Dimensions(header.lengths);
        List<String> fields = fieldNames();
        List<List<Long>> starts =
                fields.stream().<List<Long>>map(field -> new ArrayList<>()).toList();
        List<Value> firsts = new ArrayList<>();
        for (long n = 0; n < (long) dimensions.size() * fields.size(); n++) {
            int field = (int) (n % fields.size());
            long position = in.position();
            if (dimensions.size() == 1) {
                list(name + "." + fields.get(field), position, header(), declared, depth + 1);
                continue;
            }
            workspace.allowance().spend(1, 3L * Long.BYTES);
            starts.get(field).add(position);
            Value outline = contents(header(), depth + 1, false);
            if (n == field) {
                firsts.add(outline);
            }
        }
        for (int field = 0; field < firsts.size(); field++) {
            List<Long> own = starts.get(field);
            workspace.put(
                    name + "." + fields.get(field),
                    Deferred.of(
                            new Value.Cells(dimensions, List.of(firsts.get(field))::get),
                            () -> new Value.Cells(dimensions, load(own, declared)::get)));
        }
    }

    private List<Value> load(List<Long> starts, long declared) {
        Mat5Reader again = new Mat5Reader(file, offset, workspace);
        try (again.in) {
            List<Value> values = new ArrayList<>();
            for (long start : starts) {
                again.in.skipTo(start);
                values.add(again.contents(again.header(), 0, true));
            }
            again.in.finish(declared);
            return values;
        }
    }

    private Header header() {
        Mat5Input.Tag tag = in.tag();
        if (tag.type() != Mat5Input.MATRIX) {
            throw Format.damaged("has something other than an array");
        }
        if (tag.length() == 0) {
            return new Header(DOUBLE_CLASS, List.of(0, 0), "", tag.end());
        }
        int flags = integers().get(0);
        List<Integer> lengths = (flags & 0xff) == OPAQUE_CLASS ? List.of() : integers();
        return new Header(flags, lengths, text(), tag.end());
    }

    /** Reads or passes over an array. Octave declares too many bytes for some text, so that is never passed blindly. */
    private Value contents(Header header, int depth, boolean keep) {
        if (keep) {
            workspace.allowance().enter(depth);
        }
        if (header.arrayClass() == CHAR_CLASS) {
            return new Value.Characters(in.position() < header.end ? text() : "");
        }
        if (header.arrayClass() == CELL_CLASS || header.arrayClass() == STRUCT_CLASS) {
            if (depth < Limits.ARRAY_DEPTH) {
                return container(header, depth, keep);
            }
            in.skipTo(header.end);
            return Value.Unreadable.of(Allowance.tooDeep());
        }
        Value value = leaf(header, keep);
        in.skipTo(header.end);
        return value;
    }

    private Value container(Header header, int depth, boolean keep) {
        Dimensions dimensions = new Dimensions(header.lengths);
        boolean cells = header.arrayClass() == CELL_CLASS;
        List<Value> entries = new ArrayList<>();
        for (long left = (long) dimensions.size() * (cells ? 1 : fieldNames().size()); left > 0; left--) {
            Value entry = contents(header(), depth + 1, keep && cells);
            if (entries.isEmpty() || (keep && cells)) {
                entries.add(entry);
            }
        }
        return cells ? new Value.Cells(dimensions, entries::get) : Value.Other.STRUCT;
    }

    private Value leaf(Header header, boolean keep) {
        if ((header.flags & LOGICAL_FLAG) != 0) {
            return Value.Other.LOGICAL;
        }
        if (header.arrayClass() < SPARSE_CLASS || header.arrayClass() > LAST_NUMERIC_CLASS) {
            return header.arrayClass() == FUNCTION_CLASS ? Value.Other.FUNCTION : Value.Unreadable.OBJECT;
        }
        Dimensions dimensions;
        try {
            dimensions = new Dimensions(header.lengths);
        } catch (InvalidInputException tooLarge) {
            return Value.Unreadable.of(tooLarge);
        }
        if (!keep || dimensions.size() == 0) {
            return Deferred.outline(dimensions, true, header.isComplex());
        }
        if (header.arrayClass() == SPARSE_CLASS) {
            Value.Numbers rows = vector();
            Value.Numbers starts = vector();
            return new SparseMatrix(dimensions, header.isComplex(), workspace.allowance())
                    .compressed(true, starts, rows, parts(header, vector()));
        }
        Value.Numbers entries = parts(header, vector());
        if (entries.dimensions().size() != dimensions.size()) {
            throw Format.damaged("declares the dimensions " + dimensions + " but holds another number of entries");
        }
        return new Value.Numbers(dimensions, true, entries.re(), entries.im());
    }

    private Value.Numbers parts(Header header, Value.Numbers re) {
        Optional<Value.Numbers> im = header.isComplex() ? Optional.of(vector()) : Optional.empty();
        if (!im.orElse(re).dimensions().equals(re.dimensions())) {
            throw Format.damaged("has unequal numbers of real and imaginary parts");
        }
        return new Value.Numbers(re.dimensions(), true, re.re(), im.map(Value.Numbers::re));
    }

    /** An array's entries may be stored in any type that holds them. */
    private Value.Numbers vector() {
        Mat5Input.Tag tag = in.tag();
        NumberType type = NumberType.of(tag.type() < TYPES.size() ? TYPES.get(tag.type()) : "")
                .orElseThrow(() -> Format.damaged("has numbers of the unknown type " + tag.type()));
        ByteBuffer data = in.data(tag);
        IntToDoubleFunction entries = n -> type.read(data, n * type.bytes());
        return new Value.Numbers(Dimensions.of(data.limit() / type.bytes()), true, entries, Optional.empty());
    }

    private List<String> fieldNames() {
        int width = Math.max(1, integers().get(0));
        ByteBuffer names = in.data(in.tag());
        List<String> fields = new ArrayList<>();
        for (int start = 0; start <= names.limit() - width && fields.size() <= Limits.ARRAY_VARIABLES; start += width) {
            fields.add(UTF_8.decode(names.slice(start, width)).toString().split("\0", 2)[0]);
        }
        if (fields.size() > Limits.ARRAY_VARIABLES) {
            throw new InvalidInputException("", "has too many fields, the limit is " + Limits.ARRAY_VARIABLES);
        }
        return fields;
    }

    private List<Integer> integers() {
        ByteBuffer data = in.start(in.tag(), (Limits.ARRAY_AXES + 1) * Integer.BYTES);
        if (data.limit() < Integer.BYTES) {
            throw Format.damaged("has an incomplete array header");
        }
        return IntStream.range(0, data.limit() / Integer.BYTES)
                .mapToObj(data.asIntBuffer()::get)
                .toList();
    }

    private String text() {
        Mat5Input.Tag tag = in.tag();
        return (WIDE_TEXT.contains(tag.type()) ? in.order() == ByteOrder.BIG_ENDIAN ? UTF_16BE : UTF_16LE : UTF_8)
                .decode(in.start(tag, Value.Characters.LONGEST))
                .toString();
    }
}
