package igs.model;

import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import igs.model.slope.RateSlopes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The one form that the solver, the audit and the certificate work on: received covariances that are affine in the
 * transmitted ones, with interference treated as noise. Without distortion it is the real-valued channel of Lemma 2.
 *
 * <p>Q_k = C_k + Σ_{i≠k} G_ki P_i G_kiᵀ + Σ_s m_s(P) N_sk and S_k = Q_k + G_kk P_k G_kkᵀ.
 *
 * @param channels G_ki at {@code [k][i]}, from the signal of user i to receiver k, 2N_R×2N_T
 * @param noise the constant C_k, 2N_R×2N_R and positive definite
 * @param distortions the terms m_s(P) N_sk, through which Q_k depends on P_k too
 */
public record RealModel(List<List<RealMatrix>> channels, List<RealMatrix> noise, List<Distortion> distortions)
        implements RateFunction {
    /** Copies the lists. */
    public RealModel {
        channels = channels.stream().map(List::copyOf).toList();
        Range.checkSize("noise", noise, channels.size(), "user");
        noise = List.copyOf(noise);
        distortions = List.copyOf(distortions);
    }

    /** Makes a model whose noise is constant. */
    public RealModel(List<List<RealMatrix>> channels, List<RealMatrix> noise) {
        this(channels, noise, List.of());
    }

    /** Returns the number of users K. */
    public int users() {
        return noise.size();
    }

    /** Returns G_ki. */
    public RealMatrix channel(int k, int i) {
        return channels.get(k).get(i);
    }

    /**
     * Checks that there is one finite 2N_T×2N_T matrix per user.
     *
     * @throws InvalidInputException naming {@code field} if not
     */
    public void checkShapes(String field, List<RealMatrix> covariances) {
        Range.checkSize(field, covariances, users(), "user");
        for (int i = 0; i < users(); i++) {
            RealMatrix p = covariances.get(i);
            int size = channel(i, i).columns();
            if (p.rows() != size || p.columns() != size) {
                throw new InvalidInputException(
                        field + "[" + i + "]",
                        "is " + p.shape() + ", expected " + size + "x" + size + " (twice the transmit antennas)");
            }
            Range.FINITE.check(field + "[" + i + "]", p.maxAbs());
        }
    }

    /** Returns Q_k, the covariance of noise, interference and distortion at receiver k. */
    public RealMatrix interference(int k, List<RealMatrix> covariances) {
        RealMatrix sum = undistorted(k, covariances);
        for (Distortion distortion : distortions) {
            RealMatrix shape = distortion.noise().get(k);
            if (shape != null) {
                sum = sum.plus(distortion.meter().read(covariances), shape);
            }
        }
        return sum;
    }

    /** Returns Q_k for every receiver, and reads each meter once. */
    public List<RealMatrix> interference(List<RealMatrix> covariances) {
        RealMatrix[] sums = new RealMatrix[users()];
        Arrays.setAll(sums, k -> undistorted(k, covariances));
        for (Distortion distortion : distortions) {
            double power = distortion.meter().read(covariances);
            distortion.noise().forEach((k, shape) -> sums[k] = sums[k].plus(power, shape));
        }
        return List.of(sums);
    }

    private RealMatrix undistorted(int k, List<RealMatrix> covariances) {
        RealMatrix sum = noise.get(k);
        for (int i = 0; i < users(); i++) {
            if (i != k) {
                sum = sum.plus(channel(k, i).congruence(covariances.get(i)));
            }
        }
        return sum;
    }

    /** Returns R_k = (ln det S_k − ln det Q_k) / (2 ln 2) for each user. */
    @Override
    public double[] rates(List<RealMatrix> covariances) {
        checkShapes("covariances", covariances);
        List<RealMatrix> q = interference(covariances);
        return IntStream.range(0, users())
                .mapToDouble(k -> rate(k, q.get(k), covariances))
                .toArray();
    }

    /** Sums ln(1 + SINR) over the whitened streams: subtracting two log-determinants would lose a small rate. */
    private double rate(int k, RealMatrix interference, List<RealMatrix> covariances) {
        return Cholesky.of(interference)
                .map(q -> Spectrum.of(q.whiten(channel(k, k)).congruence(covariances.get(k))))
                .map(sinr -> RateSlopes.BITS
                        * Arrays.stream(sinr.values()).map(StrictMath::log1p).sum())
                .orElse(Double.NaN);
    }

    /** Returns the derivatives: ln det S_k − ln det Q_k has the slope S_k⁻¹ in the signal, and S_k⁻¹ − Q_k⁻¹ in Q_k. */
    @Override
    public List<List<RealMatrix>> gradients(List<RealMatrix> covariances) {
        return new RateSlopes(this, Signaling.IGS, covariances).gradients();
    }
}
