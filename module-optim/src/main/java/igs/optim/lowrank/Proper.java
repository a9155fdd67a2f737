package igs.optim.lowrank;

/** Proper signals are sums of beams in pairs (f, Jf), where J multiplies a complex vector by j. */
final class Proper {
    private Proper() {}

    /** Returns Jx. */
    static double[] turned(double[] x) {
        double[] out = new double[x.length];
        for (int t = 0; t < x.length; t += 2) {
            out[t] = -x[t + 1];
            out[t + 1] = x[t];
        }
        return out;
    }

    /** Returns the rows B' whose B'ᵀB' is the proper part of BᵀB. */
    static double[][] part(double[][] rows) {
        double[][] pairs = new double[2 * rows.length][];
        for (int r = 0; r < rows.length; r++) {
            pairs[2 * r] = Products.scaled(Math.sqrt(0.5), rows[r]);
            pairs[2 * r + 1] = turned(pairs[2 * r]);
        }
        return pairs;
    }

    /** Overwrites the lower triangle of a symmetric matrix with that of its proper part. */
    static void keepPart(double[][] lower) {
        for (int r = 0; r < lower.length; r += 2) {
            lower[r][r + 1] = lower[r + 1][r];
            for (int c = 0; c <= r; c += 2) {
                lower[r][c] = (lower[r][c] + lower[r + 1][c + 1]) / 2;
                lower[r + 1][c] = (lower[r + 1][c] - lower[r][c + 1]) / 2;
                lower[r][c + 1] = -lower[r + 1][c];
                lower[r + 1][c + 1] = lower[r][c];
            }
        }
    }

    /** Overwrites each two beams with the nearest pair. */
    static void pair(double[][] beams) {
        for (int c = 0; c < beams.length; c += 2) {
            double[] first = beams[c];
            double[] second = beams[c + 1];
            for (int t = 0; t < first.length; t += 2) {
                first[t] = (first[t] + second[t + 1]) / 2;
                first[t + 1] = (first[t + 1] - second[t]) / 2;
                second[t] = -first[t + 1];
                second[t + 1] = first[t];
            }
        }
    }
}
