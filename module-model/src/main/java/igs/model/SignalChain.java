package igs.model;

import igs.model.PowerMeter.Tap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The stages that a signal passes, and the one place where they become the {@link RealModel}: the transmit imbalance V,
 * transmit noise and distortion, the channel H, receive noise and distortion, and the receive imbalance Γ.
 */
final class SignalChain {
    private final Network network;
    private final List<List<Mixer>> v;
    private final List<List<Mixer>> gamma;

    /** The real form of H_kb V_b at {@code [k][b]}: what reaches the antennas of receiver k. */
    private final List<List<RealMatrix>> arriving;

    /** For each transmitter, the map from H to H C_T. */
    private final List<UnaryOperator<ComplexMatrix>> afterNoise;

    SignalChain(Network network) {
        this.network = network;
        v = network.tx().stream().map(Hardware::mixers).toList();
        gamma = network.rx().stream().map(Hardware::mixers).toList();
        afterNoise = each(
                network.transmitters(), b -> rightProduct(network.tx().get(b).noise()));
        arriving = each(network.users(), k -> each(network.transmitters(), b -> afterMixers(channel(k, b), v.get(b))));
    }

    RealModel realModel() {
        List<Distortion> distortions = new ArrayList<>();
        for (int b = 0; b < network.transmitters(); b++) {
            if (network.serving().contains(b)) {
                for (int antenna : distorting(network.tx().get(b))) {
                    distortions.add(transmitDistortion(b, antenna));
                }
            }
        }
        for (int k = 0; k < network.users(); k++) {
            for (int antenna : distorting(network.rx().get(k))) {
                distortions.add(receiveDistortion(k, antenna));
            }
        }
        return new RealModel(each(network.users(), this::channels), each(network.users(), this::noise), distortions);
    }

    /** Returns G_ki = Γ_k lift(H_kb) V_b for each user i, with b its transmitter. */
    private List<RealMatrix> channels(int k) {
        List<RealMatrix> links =
                each(network.transmitters(), b -> received(k, arriving.get(k).get(b)));
        return network.serving().stream().map(links::get).toList();
    }

    /** Returns Γ lift(Σ_b H_kb C_T,b H_kbᴴ + C_R,k) Γᵀ / 2: every transmitter's noise reaches receiver k. */
    private RealMatrix noise(int k) {
        ComplexMatrix sum = network.rx().get(k).noise();
        for (int b = 0; b < network.transmitters(); b++) {
            ComplexMatrix h = channel(k, b);
            sum = sum.plus(afterNoise.get(b).apply(h).times(h.adjoint()));
        }
        return received(k, received(k, sum.lift().times(0.5)).transpose()).symmetricPart();
    }

    /** Proper noise of κ times the power that leaves one transmit antenna, which then passes every channel. */
    private Distortion transmitDistortion(int b, int antenna) {
        int[] parts = {antenna, antenna + v.get(b).size()};
        Mixer mixer = v.get(b).get(antenna);
        List<Tap> taps = each(2, part -> Tap.of(parts, new double[] {mixer.get(part, 0), mixer.get(part, 1)}));
        SortedMap<Integer, RealMatrix> noise = new TreeMap<>();
        for (int k = 0; k < network.users(); k++) {
            ComplexMatrix h = channel(k, b);
            ComplexMatrix column = new ComplexMatrix(
                    RealMatrix.of(h.rows(), 1, (r, c) -> h.re().get(r, antenna)),
                    RealMatrix.of(h.rows(), 1, (r, c) -> h.im().get(r, antenna)));
            noise.put(k, properNoise(k, column, network.tx().get(b).distortion().get(antenna)));
        }
        return new Distortion(network.meter(from -> from == b ? taps : List.of()), noise);
    }

    /** Proper noise of κ times the power that the signals bring to one receive antenna. */
    private Distortion receiveDistortion(int k, int antenna) {
        int antennas = gamma.get(k).size();
        List<List<Tap>> taps = arriving.get(k).stream()
                .map(link -> each(2, part -> row(link, antenna + part * antennas)))
                .toList();
        ComplexMatrix unit = ComplexMatrix.ofReal(RealMatrix.of(antennas, 1, (r, c) -> r == antenna ? 1 : 0));
        RealMatrix noise = properNoise(k, unit, network.rx().get(k).distortion().get(antenna));
        return new Distortion(network.meter(taps::get), new TreeMap<>(Map.of(k, noise)));
    }

    /** Returns the covariance behind receiver k's mixers of a proper noise that arrives along one complex column. */
    private RealMatrix properNoise(int k, ComplexMatrix column, double variance) {
        return RealMatrix.gram(received(k, column.lift()).times(Math.sqrt(variance / 2)));
    }

    /** Returns Γ_k X, antenna by antenna. */
    private RealMatrix received(int k, RealMatrix x) {
        List<Mixer> mixers = gamma.get(k);
        int n = mixers.size();
        return RealMatrix.of(2 * n, x.columns(), (r, c) -> {
            int part = r < n ? 0 : 1;
            int antenna = r - part * n;
            Mixer mixer = mixers.get(antenna);
            return mixer.get(part, 0) * x.get(antenna, c) + mixer.get(part, 1) * x.get(antenna + n, c);
        });
    }

    /** Uncorrelated noise only scales the columns of H, which keeps the model linear in the antennas. */
    private static UnaryOperator<ComplexMatrix> rightProduct(ComplexMatrix noise) {
        if (!noise.re().isDiagonal() || !noise.im().isDiagonal()) {
            return h -> h.times(noise);
        }
        double[] variances = IntStream.range(0, noise.rows())
                .mapToDouble(a -> noise.re().get(a, a))
                .toArray();
        return h -> new ComplexMatrix(
                RealMatrix.of(h.rows(), h.columns(), (r, c) -> h.re().get(r, c) * variances[c]),
                RealMatrix.of(h.rows(), h.columns(), (r, c) -> h.im().get(r, c) * variances[c]));
    }

    /** Returns lift(H) V, antenna by antenna. */
    private static RealMatrix afterMixers(ComplexMatrix h, List<Mixer> mixers) {
        int m = h.rows();
        int n = h.columns();
        double[][] real = new double[2 * m][2 * n];
        for (int r = 0; r < m; r++) {
            for (int c = 0; c < n; c++) {
                double re = h.re().get(r, c);
                double im = h.im().get(r, c);
                Mixer mixer = mixers.get(c);
                for (int part = 0; part < 2; part++) {
                    real[r][c + part * n] = re * mixer.get(0, part) - im * mixer.get(1, part);
                    real[r + m][c + part * n] = im * mixer.get(0, part) + re * mixer.get(1, part);
                }
            }
        }
        return RealMatrix.of(real);
    }

    private ComplexMatrix channel(int k, int b) {
        return network.channels().get(k).get(b);
    }

    private static int[] distorting(Hardware hardware) {
        return IntStream.range(0, hardware.antennas())
                .filter(antenna -> hardware.distortion().get(antenna) > 0)
                .toArray();
    }

    private static Tap row(RealMatrix matrix, int row) {
        return Tap.of(IntStream.range(0, matrix.columns())
                .mapToDouble(c -> matrix.get(row, c))
                .toArray());
    }

    private static <T> List<T> each(int count, IntFunction<T> element) {
        return IntStream.range(0, count).mapToObj(element).toList();
    }
}
