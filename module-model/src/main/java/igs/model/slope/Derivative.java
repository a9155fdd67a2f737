package igs.model.slope;

import igs.model.ComplexCovariance;
import igs.model.PowerMeter;
import igs.model.PowerMeter.Tap;
import igs.model.RealMatrix;
import igs.model.linalg.Columns;
import igs.model.linalg.Spectrum;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives D_i of one weighted sum of rates and powers by each covariance P_i, or their proper parts:
 * D_i = c_i I + Σ_k w_k G_kiᵀ X_ki G_ki − Σ_s price_s A_si, with a receiver's slope X_ki and a meter's A_si.
 *
 * <p>For a large array it is also {@linkplain #splits split} as c_i I + A_i A_iᵀ − C_i. The {@linkplain #gain gain} A_i
 * has a few columns, and the {@link Cost} C_i is the same for all users of a transmitter. One thread may use an instance.
 */
public final class Derivative {
    /** Up to this many rows, a dense eigenvalue problem is the faster way. */
    private static final int LARGEST_DENSE = 16;

    /** What a unit of a meter's power takes from the sum. */
    record Price(PowerMeter meter, double value) {}

    private final RateSlopes slopes;
    private final double[] rateWeights;
    private final int[] weighted;
    private final List<Double> powerWeights;
    private final List<Price> prices;
    private final double alongPoint;
    private @Nullable Cost lastCost;
    private int lastUser;

    Derivative(
            RateSlopes slopes, double[] rateWeights, List<Double> powerWeights, List<Price> prices, double alongPoint) {
        this.slopes = slopes;
        this.rateWeights = rateWeights;
        this.powerWeights = powerWeights;
        this.prices = prices;
        this.alongPoint = alongPoint;
        weighted = IntStream.range(0, rateWeights.length)
                .filter(k -> rateWeights[k] != 0)
                .toArray();
    }

    /** Returns Σ_i ⟨D_i, P_i⟩ at the point. */
    public double alongPoint() {
        return alongPoint;
    }

    /** Returns whether the sum depends on a user's covariance at all. */
    public boolean involves(int user) {
        return weighted.length > 0
                || powerWeights.get(user) != 0
                || prices.stream().anyMatch(price -> !taps(price, user).isEmpty());
    }

    /** Returns D_i. */
    public RealMatrix matrix(int user) {
        int size = size(user);
        double[][] sum = new double[size][size];
        for (int n = 0; n < size; n++) {
            sum[n][n] = powerWeights.get(user);
        }
        prices.forEach(price -> price.meter().addDerivative(user, -price.value(), sum));
        RealMatrix matrix = RealMatrix.of(sum);
        for (int k : weighted) {
            matrix = matrix.plus(rateWeights[k], channel(k, user).transpose().congruence(slope(k, user)));
        }
        return slopes.isProper() ? ComplexCovariance.properPart(matrix) : matrix;
    }

    /** Returns Vᵀ D_i V for orthonormal columns V, in time that depends on the parts and not on the size of D_i. */
    public RealMatrix within(int user, Basis basis) {
        RealMatrix plain = within(user, basis.columns());
        return slopes.isProper() ? plain.plus(within(user, basis.turned())).times(0.5) : plain;
    }

    private RealMatrix within(int user, RealMatrix v) {
        double[][] sum = new double[v.columns()][v.columns()];
        for (int n = 0; n < sum.length; n++) {
            sum[n][n] = powerWeights.get(user);
        }
        for (Price price : prices) {
            for (Tap tap : taps(price, user)) {
                double[] outputs = outputs(tap, v);
                for (int n = 0; n < sum.length; n++) {
                    Columns.addMultiple(sum[n], -price.value() * outputs[n], outputs);
                }
            }
        }
        RealMatrix matrix = RealMatrix.of(sum);
        for (int k : weighted) {
            matrix = matrix.plus(
                    rateWeights[k], channel(k, user).times(v).transpose().congruence(slope(k, user)));
        }
        return matrix;
    }

    /** Returns the columns of D_i V. */
    public double[][] times(int user, Basis basis) {
        double[][] product = times(user, basis.columns());
        if (slopes.isProper()) {
            // The proper part is (D + Jᵀ D J)/2.
            double[][] turned = times(user, basis.turned());
            int half = size(user) / 2;
            for (int c = 0; c < product.length; c++) {
                for (int n = 0; n < half; n++) {
                    product[c][n] = (product[c][n] + turned[c][half + n]) / 2;
                    product[c][half + n] = (product[c][half + n] - turned[c][n]) / 2;
                }
            }
        }
        return product;
    }

    private double[][] times(int user, RealMatrix v) {
        double[][] product = powerWeights.get(user) == 0
                ? new double[v.columns()][v.rows()]
                : v.transpose().times(powerWeights.get(user)).toArray();
        for (int k : weighted) {
            RealMatrix g = channel(k, user);
            double[][] part =
                    slope(k, user).times(g.times(v)).transpose().times(g).toArray();
            for (int c = 0; c < product.length; c++) {
                Columns.addMultiple(product[c], rateWeights[k], part[c]);
            }
        }
        for (Price price : prices) {
            for (Tap tap : taps(price, user)) {
                double[] outputs = outputs(tap, v);
                for (int c = 0; c < product.length; c++) {
                    for (int n = 0; n < tap.size(); n++) {
                        product[c][tap.index(n)] -= price.value() * outputs[c] * tap.weight(n);
                    }
                }
            }
        }
        return product;
    }

    /** Returns the greatest of 0 and some users' λ_max(D_i), never too low by more than round-off. */
    public double steepest(List<Integer> users) {
        double steepest = 0;
        // A stationary covariance spans the eigenvector, so its own columns come close to the answer at little cost.
        for (int i : users) {
            Optional<RealMatrix> columns = splits(i) ? narrowFactor(i) : Optional.empty();
            if (columns.isPresent()) {
                double quotient = powerWeights.get(i) + cost(i).greatestQuotient(gain(i), columns.get());
                steepest = quotient > steepest ? quotient : steepest;
            }
        }
        for (int i : users) {
            double shift = powerWeights.get(i);
            steepest = splits(i)
                    ? shift + cost(i).ceiling(gain(i), steepest - shift)
                    : Math.max(steepest, Spectrum.of(matrix(i)).max());
        }
        return steepest;
    }

    /** Returns whether D_i is large, and positive only through its gain. */
    public boolean splits(int user) {
        return size(user) > LARGEST_DENSE && slopes.isMonotone() && powerWeights.get(user) <= 0;
    }

    /**
     * Returns A_i, with A_i A_iᵀ = w_i G_iiᵀ S_i⁻¹ G_ii or its proper part. The users of one transmitter have Q_i⁻¹ there,
     * and the difference in their cost: that makes it common to them, and loses as many digits as their SINR has.
     */
    public RealMatrix gain(int user) {
        RateSlopes.Receiver own = slopes.receiver(user);
        RealMatrix gain = (isAlone(user) ? own.received() : own.tangent())
                .whiten(channel(user, user))
                .transpose()
                .times(Math.sqrt(rateWeights[user]));
        return slopes.isProper() ? Columns.properFactor(gain) : gain;
    }

    /** Returns (λI − D_i + A_i A_iᵀ)⁻¹ for a D_i that splits, at λ &gt; 0 or as near as round-off allows. */
    public Resolvent resolvent(int user, double level) {
        return cost(user).resolvent(level - powerWeights.get(user));
    }

    /** Returns the factor of a user's covariance, if it has one that is not much wider than a stationary one. */
    private Optional<RealMatrix> narrowFactor(int user) {
        return slopes.covariance(user)
                .factor()
                .filter(factor -> factor.columns() <= 4 * channel(user, user).rows());
    }

    private Cost cost(int user) {
        if (lastCost == null || !sendAlike(user, lastUser)) {
            Cost.Builder parts = new Cost.Builder(size(user), slopes.isProper());
            for (int k : weighted) {
                if (k == user && isAlone(user)) {
                    continue;
                }
                RealMatrix loss = slopes.receiver(k).inInterference().times(-rateWeights[k]);
                parts.add(channel(k, user), loss);
            }
            prices.forEach(price -> taps(price, user).forEach(tap -> parts.add(tap, Math.max(0, price.value()))));
            lastCost = parts.build();
            lastUser = user;
        }
        return lastCost;
    }

    private boolean sendAlike(int user, int other) {
        return size(user) == size(other)
                && IntStream.of(weighted).allMatch(k -> shareChannel(k, user, other))
                && prices.stream().allMatch(price -> taps(price, user).equals(taps(price, other)));
    }

    private boolean isAlone(int user) {
        return IntStream.range(0, rateWeights.length).noneMatch(i -> i != user && shareChannel(user, user, i));
    }

    @SuppressWarnings("ReferenceEquality") // Users of one transmitter share the objects, and others rarely the entries.
    private boolean shareChannel(int k, int user, int other) {
        return channel(k, user) == channel(k, other);
    }

    private RealMatrix slope(int k, int user) {
        return k == user ? slopes.receiver(k).inSignal() : slopes.receiver(k).inInterference();
    }

    private RealMatrix channel(int k, int user) {
        return slopes.model().channel(k, user);
    }

    private int size(int user) {
        return channel(user, user).columns();
    }

    private static List<Tap> taps(Price price, int user) {
        return price.meter().taps().get(user);
    }

    /** Returns bᵀ V. */
    private static double[] outputs(Tap tap, RealMatrix v) {
        double[] outputs = new double[v.columns()];
        for (int n = 0; n < tap.size(); n++) {
            for (int c = 0; c < outputs.length; c++) {
                outputs[c] += tap.weight(n) * v.get(tap.index(n), c);
            }
        }
        return outputs;
    }
}
