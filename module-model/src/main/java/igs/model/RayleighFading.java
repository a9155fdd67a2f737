package igs.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Reproducible channels with independent CN(0, 1) entries.
 *
 * <p>Each entry is a function of the seed, the draw and its own position alone, the same on every platform. So draws
 * can be made in any order, and a smaller network is a corner of a larger one with the same seed and draw.
 *
 * @param seed names the sequence of draws
 */
public record RayleighFading(long seed) {
    /** Returns H_ki at {@code [k][i]} for one draw. */
    public List<List<ComplexMatrix>> channels(long draw, int users, int rxAntennas, int txAntennas) {
        return channels(draw, users, users, rxAntennas, txAntennas);
    }

    /** Returns H_kb at {@code [k][b]} for one draw with any number of transmitters. */
    public List<List<ComplexMatrix>> channels(long draw, int users, int transmitters, int rxAntennas, int txAntennas) {
        long key = child(child(0, seed), draw);
        return IntStream.range(0, users)
                .mapToObj(k -> IntStream.range(0, transmitters)
                        .mapToObj(i -> link(child(child(key, k), i), rxAntennas, txAntennas))
                        .toList())
                .toList();
    }

    /** A Rayleigh magnitude and a uniform phase for each entry. */
    private static ComplexMatrix link(long key, int rows, int columns) {
        RealMatrix magnitude =
                RealMatrix.of(rows, columns, (r, c) -> StrictMath.sqrt(-StrictMath.log(uniform(key, r, c, 0))));
        RealMatrix phase = RealMatrix.of(rows, columns, (r, c) -> 2 * Math.PI * uniform(key, r, c, 1));
        return new ComplexMatrix(
                RealMatrix.of(rows, columns, (r, c) -> magnitude.get(r, c) * StrictMath.cos(phase.get(r, c))),
                RealMatrix.of(rows, columns, (r, c) -> magnitude.get(r, c) * StrictMath.sin(phase.get(r, c))));
    }

    /** Returns a number in (0, 1]. */
    private static double uniform(long key, int row, int column, int part) {
        return ((child(child(child(key, row), column), part) >>> 11) + 1) * 0x1p-53;
    }

    /** Returns output number {@code index} of SplitMix64 started at {@code key}; the JDK does not fix its own stream. */
    private static long child(long key, long index) {
        long z = key + (index + 1) * 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
