package igs.optim.kernel;

import java.util.Arrays;

/**
 * One user's rate and its gradient.
 *
 * <p>Both are computed behind a whitening of the interference Q: the present one for the true rate, the anchor's for
 * the minorant. There the rate is the log-determinant of a matrix near I, which keeps its relative accuracy.
 */
abstract sealed class Receiver permits TrueReceiver, MinorantReceiver {
    /** Turns a natural log-determinant of the real form into bits per complex channel use. */
    static final double BITS = 1 / (2 * StrictMath.log(2));

    private final Basis basis;
    private final int[] shapeOf;

    final int user;
    final int antennas;

    /** The number of streams, with those that stand for distortion, and the range of the user's own. */
    final int columns;

    final int ownFrom;
    final int ownTo;
    final double[][] channel;
    final double[][] received;
    final double[][] interferenceFactor;
    final double[][] totalFactor;
    final double[] scratch;

    /** All streams as this receiver sees them behind the whitening of S, and behind that of Q without its own. */
    final double[][] total;

    final double[][] interference;

    /** The derivative of the rate along each coordinate. */
    final double[] gradient;

    double rate;

    /** About how much of the rate is round-off. */
    double roundOff;

    Receiver(ScaledInstance scaled, int user) {
        this.user = user;
        basis = scaled.basis;
        shapeOf = scaled.shapeOf[user];
        channel = scaled.channels[user];
        antennas = channel.length;
        columns = channel[0].length;
        ownFrom = basis.firstStream[user];
        ownTo = basis.firstStream[user + 1];
        received = Dense.matrix(antennas, columns);
        interferenceFactor = Dense.matrix(antennas, antennas);
        totalFactor = Dense.matrix(antennas, antennas);
        scratch = new double[antennas];
        total = Dense.matrix(antennas, columns);
        interference = Dense.matrix(antennas, columns);
        gradient = new double[basis.size];
    }

    /** Sets the rate at a point, given each distortion's amplitude there; NaN if round-off has destroyed definiteness. */
    abstract void evaluate(Point point, double[] amplitudes);

    /** Overwrites {@link #interference} with all received streams behind the whitening of Q. */
    abstract void whitenInterference();

    /** Sets the streams that the gradient and the Hessian are made of, at the point last evaluated. */
    final void whiten() {
        whitenInterference();
        Dense.whiten(totalFactor, interference, total, 0, columns, scratch);
        for (double[] row : interference) {
            Arrays.fill(row, ownFrom, ownTo, 0);
        }
    }

    /** Overwrites {@link #received} with the streams that arrive through a channel. */
    final void receive(double[][] through, Point point, double[] amplitudes) {
        receiveSignals(through, point);
        for (int c = basis.streams; c < columns; c++) {
            for (int r = 0; r < antennas; r++) {
                received[r][c] = amplitudes[shapeOf[c - basis.streams]] * through[r][c];
            }
        }
    }

    /** Overwrites {@code out}'s lower triangle with Σ v vᵀ over the streams v not the user's, and returns its trace. */
    final double crossGram(double[][] out) {
        clear(out);
        Dense.addGram(out, received, 0, ownFrom);
        Dense.addGram(out, received, ownTo, columns);
        return diagonalSize(out);
    }

    static void clear(double[][] matrix) {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
    }

    static double diagonalSize(double[][] matrix) {
        double sum = 0;
        for (int r = 0; r < matrix.length; r++) {
            sum += Math.abs(matrix[r][r]);
        }
        return sum;
    }

    /** Multiplies each user's channel by its F, two rows by four streams at a time. */
    private void receiveSignals(double[][] through, Point point) {
        for (int i = 0; i < basis.users; i++) {
            int first = basis.firstStream[i];
            int last = basis.firstStream[i + 1] - 1;
            for (int a = first; a <= last; a += 4) {
                // Past the last stream, that one is taken again.
                int b = Math.min(a + 1, last), c = Math.min(a + 2, last), d = Math.min(a + 3, last);
                double[] fa = point.columns[a], fb = point.columns[b], fc = point.columns[c], fd = point.columns[d];
                for (int r = 0; r < antennas; r += 2) {
                    double[] upper = through[r], lower = through[r + 1];
                    double ua = 0, ub = 0, uc = 0, ud = 0, la = 0, lb = 0, lc = 0, ld = 0;
                    for (int m = 0; m < fa.length; m++) {
                        double u = upper[first + m], l = lower[first + m];
                        ua += u * fa[m];
                        ub += u * fb[m];
                        uc += u * fc[m];
                        ud += u * fd[m];
                        la += l * fa[m];
                        lb += l * fb[m];
                        lc += l * fc[m];
                        ld += l * fd[m];
                    }
                    upper = received[r];
                    lower = received[r + 1];
                    upper[a] = ua;
                    upper[b] = ub;
                    upper[c] = uc;
                    upper[d] = ud;
                    lower[a] = la;
                    lower[b] = lb;
                    lower[c] = lc;
                    lower[d] = ld;
                }
            }
        }
    }
}
