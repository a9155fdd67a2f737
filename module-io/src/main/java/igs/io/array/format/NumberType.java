package igs.io.array.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How one real number is stored. The byte order is the buffer's. */
enum NumberType {
    INT8("i1"),
    INT16("i2"),
    INT32("i4"),
    INT64("i8"),
    UINT8("u1"),
    UINT16("u2"),
    UINT32("u4"),
    UINT64("u8"),
    FLOAT16("f2"),
    FLOAT32("f4"),
    FLOAT64("f8");

    private final String code;

    NumberType(String code) {
        this.code = code;
    }

    /** Returns the type with NumPy's code, the letter i, u or f and a size in bytes, if there is one. */
    static Optional<NumberType> of(String code) {
        return Arrays.stream(values()).filter(type -> type.code.equals(code)).findFirst();
    }

    int bytes() {
        return code.charAt(1) - '0';
    }

    double read(ByteBuffer data, int offset) {
        return switch (this) {
            case INT8 -> data.get(offset);
            case INT16 -> data.getShort(offset);
            case INT32 -> data.getInt(offset);
            case INT64 -> (double) data.getLong(offset);
            case UINT8 -> Byte.toUnsignedInt(data.get(offset));
            case UINT16 -> Short.toUnsignedInt(data.getShort(offset));
            case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(offset));
            case UINT64 -> Double.parseDouble(Long.toUnsignedString(data.getLong(offset)));
            case FLOAT16 -> half(data.getShort(offset));
            case FLOAT32 -> data.getFloat(offset);
            case FLOAT64 -> data.getDouble(offset);
        };
    }

    /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double size =
                switch (exponent) {
                    case 0 -> Math.scalb((double) fraction, -24);
                    case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
                    default -> Math.scalb(1024.0 + fraction, exponent - 25);
                };
        return bits < 0 ? -size : size;
    }
}
