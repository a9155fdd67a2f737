package igs.io.cbf;

import igs.model.Distortion;
import igs.model.PowerMeter;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.linalg.Cholesky;
import java.util.ArrayList;
import java.util.List;

/**
 * The minorant of one receiver, with its variables u and then the lower triangular Z by rows.
 *
 * <p>With W = chol(S_k°)⁻¹, the matrix M = W S_k Wᵀ is I at the anchor. The cones {@code [M Z; Zᵀ diag Z] ⪰ 0} and
 * Z_aa ≥ exp u_a say Σ u ≤ ln det M, so that R̃_k is the largest value of R_k° + (Σ u − ⟨Q_k°⁻¹, Q_k − Q_k°⟩) / (2 ln 2).
 */
final class ReceiverCone {
    /** Turns a natural log-determinant of the real form into bits. */
    static final double BITS = 1 / (2 * StrictMath.log(2));

    /** A distortion that reaches this receiver, with W N Wᵀ and ⟨Q_k°⁻¹, N⟩. */
    private record Source(PowerMeter meter, RealMatrix shape, double price) {}

    private final int user;
    private final int first;
    private final RealMatrix noise;
    private final List<RealMatrix> links;
    private final List<RealMatrix> leaks;
    private final List<Source> sources = new ArrayList<>();
    private final double offset;

    /** Takes the true rate at the anchor, and the number of the variable u_0. */
    ReceiverCone(RealModel model, int user, List<RealMatrix> anchor, double rate, int first) {
        this.user = user;
        this.first = first;
        RealMatrix interference = model.interference(user, anchor);
        Cholesky q = Cholesky.require(interference);
        Cholesky s =
                Cholesky.require(interference.plus(model.channel(user, user).congruence(anchor.get(user))));
        noise = whitened(s, model.noise().get(user));
        links = model.channels().get(user).stream().map(s::whiten).toList();
        leaks = model.channels().get(user).stream().map(q::whiten).toList();
        double leaked = 0;
        for (int i = 0; i < model.users(); i++) {
            leaked += i == user ? 0 : leaks.get(i).congruence(anchor.get(i)).trace();
        }
        for (Distortion distortion : model.distortions()) {
            RealMatrix shape = distortion.noise().get(user);
            if (shape != null) {
                double price = whitened(q, shape).trace();
                sources.add(new Source(distortion.meter(), whitened(s, shape), price));
                leaked += price * distortion.meter().read(anchor);
            }
        }
        offset = rate + BITS * leaked;
    }

    int user() {
        return user;
    }

    /** Returns the size of M. */
    int size() {
        return noise.rows();
    }

    /** Returns the number of the variable u_a. */
    int u(int a) {
        return first + a;
    }

    /** Returns the number of a variable of Z. */
    int z(int row, int column) {
        return first + size() + row * (row + 1) / 2 + column;
    }

    /** Returns R̃_k when u and every covariance are zero. */
    double offset() {
        return offset;
    }

    /** Returns an entry of M when every covariance is zero. */
    double constant(int row, int column) {
        return noise.get(row, column);
    }

    /** Returns the derivative of an entry of M by P_i. */
    RealMatrix.Entries slope(int i, int row, int column) {
        RealMatrix g = links.get(i);
        int size = g.columns();
        double[][] sum = RealMatrix.of(
                        size, size, (r, c) -> (g.get(row, r) * g.get(column, c) + g.get(row, c) * g.get(column, r)) / 2)
                .toArray();
        sources.forEach(source -> source.meter.addDerivative(i, source.shape.get(row, column), sum));
        return (r, c) -> sum[r][c];
    }

    /** Returns the derivative of ⟨Q_k°⁻¹, Q_k⟩ by P_i. */
    RealMatrix price(int i) {
        RealMatrix leak = leaks.get(i);
        double[][] sum = leak.transpose().times(leak).times(i == user ? 0 : 1).toArray();
        sources.forEach(source -> source.meter.addDerivative(i, source.price, sum));
        return RealMatrix.of(sum);
    }

    private static RealMatrix whitened(Cholesky by, RealMatrix covariance) {
        return by.whiten(by.whiten(covariance).transpose()).symmetricPart();
    }
}
