package igs.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.bound.proof.Soundness;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles the relaxation's own source with one fault in it, and expects the law of {@link Soundness} to break. */
class PlantedFaultsTest {
    private static final Path SOURCE = Path.of("src", "main", "java", "igs", "bound", "proof");

    /** As many as the property tries. */
    private static final int SEEDS = 150;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            one end of a pivot is forgotten | Box | -weight * Math.log(low(c, c)) | -weight * Math.log(high(c, c))
            a slope is held at its middle | Box | sum += step * (curvature * step - 2 * pull); | ;
            a slope's curvature is dropped | Box | (curvature * step - 2 * pull) | (-2 * pull)
            the ceiling is a floor | Box | Math.sqrt(low(c, c)) / low(j, j) | Math.sqrt(low(c, c)) / high(j, j)
            the noise is overrated | Proof | add(cross.trace()); | add(tangent.trace() + slopes[k].trace() * 1.01);
            a limit is given away | Proof | add(price * | add(0.9 * price *
            power costs too much | Proof | linear.addPower(i, powerWeights[i]) | linear.addPower(i, 1.1 * powerWeights[i])
            a ratio divides by the greatest cost | Proof | maximum < 0 ? greatestUnit : leastUnit | greatestUnit
            narrowing cuts too deep | Proof | kept = face.rest(box, middle); | kept = face.rest(box, box.high(face.row(), face.column()));
            improper signals are taken for proper | Linear | !model.isProper() | slope.rows() % 2 == 1
            the root is too narrow | ReducedModel | Math.sqrt(excess) / 2 | Math.sqrt(excess) / 4
            unequal dimensions are merged | Reduction | <= negligible | <= 1e13 * negligible
            a stream is lost | WaterFilling | .map(gain -> gain + | .skip(spectrum.values().length / 2).map(gain -> gain +
            """)
    void aFaultBreaksTheLaw(String fault, String type, String right, String wrong, @TempDir Path directory)
            throws IOException, ReflectiveOperationException {
        String source = Files.readString(SOURCE.resolve(type + ".java"));
        assertThat(source).containsOnlyOnce(right);
        Path faulty = Files.writeString(directory.resolve(type + ".java"), source.replace(right, wrong));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", faulty.toString()))
                .isZero();

        LongConsumer law = (LongConsumer) new Replacing(directory)
                .loadClass(Soundness.class.getName())
                .getConstructor()
                .newInstance();
        assertThatThrownBy(() -> LongStream.range(0, SEEDS).forEach(law), fault).isInstanceOf(AssertionError.class);
    }

    /** Loads this module's classes afresh, each from a directory if that has it. */
    private static final class Replacing extends ClassLoader {
        private final Path directory;

        Replacing(Path directory) {
            super(PlantedFaultsTest.class.getClassLoader());
            this.directory = directory;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = name.startsWith("igs.bound.") ? findLoadedClass(name) : super.loadClass(name, resolve);
            if (known != null) {
                return known;
            }
            Path replaced = directory.resolve(name.substring(name.lastIndexOf('.') + 1) + ".class");
            try (InputStream in = Files.exists(replaced)
                    ? Files.newInputStream(replaced)
                    : getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
