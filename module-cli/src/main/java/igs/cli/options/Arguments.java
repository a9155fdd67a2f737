package igs.cli.options;

import igs.io.file.Text;
import igs.model.InvalidInputException;
import igs.model.Keyed;
import igs.model.Method;
import igs.model.Objective;
import igs.model.Signaling;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, for every command, and says what was expected of a bad one. */
public final class Arguments {
    private Arguments() {}

    /** Teaches a parser and the subcommands that it already has. */
    public static CommandLine register(CommandLine line) {
        ITypeConverter<Integer> smallWhole = Arguments::smallWhole;
        ITypeConverter<Long> whole = Arguments::whole;
        ITypeConverter<Double> number = Arguments::number;
        return line.registerConverter(Signaling.class, key -> choice(Signaling.class, key))
                .registerConverter(Method.class, key -> choice(Method.class, key))
                .registerConverter(Objective.class, key -> choice(Objective.class, key))
                .registerConverter(PerUser.class, PerUser::parse)
                .registerConverter(Path.class, Arguments::path)
                .registerConverter(int.class, smallWhole)
                .registerConverter(Integer.class, smallWhole)
                .registerConverter(long.class, whole)
                .registerConverter(Long.class, whole)
                .registerConverter(double.class, number)
                .registerConverter(Double.class, number);
    }

    /** Returns the refusal of a value. */
    public static TypeConversionException refusal(String text, String expectation) {
        return new TypeConversionException("it is " + Text.quote(text) + ", expected " + expectation);
    }

    private static <E extends Enum<E> & Keyed> E choice(Class<E> type, String key) {
        try {
            return Keyed.parse(type, "", key);
        } catch (InvalidInputException e) {
            throw new TypeConversionException("it " + e.reason());
        }
    }

    /** An empty name, as from a shell variable that is not set, would mean the working directory. */
    private static Path path(String name) {
        try {
            if (!name.isEmpty()) {
                return Path.of(name);
            }
        } catch (InvalidPathException e) {
            throw refusal(name, "a name that this system and locale allow");
        }
        throw refusal(name, "the name of a file or directory");
    }

    private static int smallWhole(String text) {
        long value = whole(text);
        if (value != (int) value) {
            throw refusal(text, "a whole number within 32 bits");
        }
        return (int) value;
    }

    /** Takes {@code 1e4} too. */
    private static long whole(String text) {
        try {
            return new BigDecimal(text.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw refusal(text, "a whole number" + (text.matches("-?\\d+") ? " within 64 bits" : ""));
        }
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw refusal(text, "a finite number");
        }
    }
}
