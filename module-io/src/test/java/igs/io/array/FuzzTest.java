package igs.io.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is read or refused, and never crashes a reader. {@code -Dfuzz.tries} and {@code -Dfuzz.seed} vary it. */
class FuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 200);
    private static final long SEED = Long.getLong("fuzz.seed", 1);

    private static final List<String> TOKENS = List.of(
            "",
            "0",
            "1",
            "-1",
            "99999",
            "4294967296",
            "1e999",
            "nan",
            "i",
            ",",
            ";",
            "\"",
            "(",
            ")",
            " ",
            "\n",
            "#",
            "'",
            "cell",
            "struct",
            "# name: x\n",
            "# length: 2\n",
            "\0\0\0\0",
            "\1\0\0\0",
            "\16\0\0\0",
            "\377\377\377\177",
            "\377\377\377\377");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "numpy.npy",
                "numpy.npz",
                "scipy.mat",
                "octave-cell.mat",
                "octave-v6-struct.mat",
                "octave-text.mat",
                "octave-text-struct.mat",
                "v73-cell.mat",
                "v73-chunks.mat",
                "stacked-numpy.csv",
                "stacked-octave.csv",
                "octave-v6-clutter.mat",
                "sparse-v4.mat",
                "sparse-v6.mat",
                "sparse-v73.mat",
                "field/with-find.mat",
                "field/nested-cells.mat",
                "field/draws-per-link.mat",
                "field/two-parts.npz",
                "field/plain.h5",
                "field/long-table.csv",
                "field/remarks.csv",
                "field/matlab-display.txt",
                "solution-1.mat",
                "solution-1.npz"
            })
    void damageEndsInAMessage(String name) throws IOException {
        String original = Files.readString(Samples.saved(name), ISO_8859_1);
        Random random = new Random(SEED);
        int refused = 0;
        for (int n = 0; n < TRIES; n++) {
            String bytes = original;
            for (int left = 1 + random.nextInt(3); left > 0 && !bytes.isEmpty(); left--) {
                bytes = damaged(bytes, random);
            }
            // A file that is mapped into memory must not be overwritten.
            Path file = Files.writeString(folder.resolve(n + "-" + name.replace('/', '-')), bytes, ISO_8859_1);
            try {
                read(file);
            } catch (InvalidInputException refusal) {
                // The HDF5 library allocates for a file's structure before we can check it, so only the heap stops it.
                if (!name.matches(".*(v73|h5).*")) {
                    assertThat(refusal.getMessage()).as("try %d", n).doesNotContain("heap");
                }
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError("try " + n + " of seed " + SEED, crash);
            }
        }
        assertThat(refused).as("some damage is harmless, and some is not").isStrictlyBetween(0, TRIES);
    }

    private static void read(Path file) {
        String name = file.getFileName().toString();
        if (name.contains("solution")) {
            SolutionFile.read(file, SolutionSelection.SINGLE).draw(0, Samples.network(1, 2));
            return;
        }
        ChannelFile channels = ChannelFile.read(
                file, Samples.selection("", name.contains("per-link") ? "draw" : "", name.contains("stacked") ? 3 : 0));
        channels.draw(channels.count() - 1);
    }

    /** Half of the damage is near the start, where the headers are. */
    private static String damaged(String bytes, Random random) {
        int at = random.nextInt(random.nextBoolean() ? bytes.length() : Math.min(bytes.length(), 256));
        String token = TOKENS.get(random.nextInt(TOKENS.size()));
        return switch (random.nextInt(8)) {
            case 0 -> bytes.substring(0, at);
            case 1 -> replaced(bytes, at, random.nextInt(12), token);
            case 2 -> replaced(bytes, at, 0, bytes.substring(at, Math.min(bytes.length(), at + random.nextInt(200))));
            case 3, 4 -> replaced(bytes, at & -4, token.length(), token);
            case 5 -> replaced(bytes, at, 1, Character.toString(random.nextInt(256)));
            default -> replaced(bytes, at, 1, Character.toString(bytes.charAt(at) ^ (1 << random.nextInt(8))));
        };
    }

    private static String replaced(String bytes, int at, int length, String replacement) {
        return bytes.substring(0, at) + replacement + bytes.substring(Math.min(bytes.length(), at + length));
    }
}
