package igs.verify.runner;

import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.WidelyLinearMap;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import igs.verify.Implementation;
import igs.verify.protocol.Results;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The closed forms as a reader of the paper writes them, with bugs planted by name. The diagnosis shares none of it. */
record Textbook(Set<String> bugs) implements Implementation {
    static Textbook with(String... bugs) {
        return new Textbook(Set.of(bugs));
    }

    @Override
    public List<List<WidelyLinearMap>> widelyLinear(Scenario scenario) {
        Network network = scenario.network();
        return Results.perLink(network.users(), (k, i) -> {
            WidelyLinearMap gamma = imbalance(network.rx().get(k));
            WidelyLinearMap v = imbalance(network.tx().get(i));
            ComplexMatrix h = channel(network, k, i);
            ComplexMatrix direct = gamma.linear().times(h);
            ComplexMatrix mirror = gamma.conjugate().times(has("unconjugated-mirror") ? h : h.conjugate());
            return new WidelyLinearMap(
                    direct.times(v.linear()).plus(mirror.times(v.conjugate().conjugate())),
                    direct.times(v.conjugate()).plus(mirror.times(v.linear().conjugate())));
        });
    }

    @Override
    public RealModel realModel(Scenario scenario) {
        Network network = scenario.network();
        List<List<WidelyLinearMap>> links = widelyLinear(scenario);
        return new RealModel(
                Results.perLink(
                        network.users(),
                        (k, i) -> ordered(links.get(k).get(i).toReal())
                                .times(has("unitary-scaling") ? Math.sqrt(0.5) : 1)),
                IntStream.range(0, network.users())
                        .mapToObj(k -> ordered(noise(network, k)))
                        .toList());
    }

    @Override
    public RealMatrix toReal(ComplexCovariance complex) {
        ComplexMatrix pseudo = complex.pseudoCovariance();
        return ordered(new WidelyLinearMap(complex.covariance(), has("pseudo-conjugated") ? pseudo.conjugate() : pseudo)
                .toReal()
                .times(has("covariance-half") ? 1 : 0.5));
    }

    @Override
    public RealMatrix properPart(RealMatrix p) {
        int n = p.rows() / 2;
        return RealMatrix.of(2 * n, 2 * n, (row, column) -> {
            int r = row % n;
            int c = column % n;
            double b = (p.get(n + r, c) - p.get(r, n + c)) / (has("skew-part-doubled") ? 1 : 2);
            if (row / n == column / n) {
                return (p.get(r, c) + p.get(n + r, n + c)) / 2;
            }
            return row >= n || has("proper-pattern") ? b : -b;
        });
    }

    @Override
    public Evaluation rates(Scenario scenario, List<RealMatrix> covariances) {
        List<Double> rates = minorant(scenario, covariances, covariances);
        double value = scenario.problem()
                .program()
                .value(rates.stream().mapToDouble(Double::doubleValue).toArray(), Program.powers(covariances));
        return new Evaluation(rates, has("value-per-user") ? value / rates.size() : value);
    }

    @Override
    public List<Double> minorant(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        RealModel model = realModel(scenario);
        return IntStream.range(0, model.users())
                .mapToObj(k -> {
                    RealMatrix anchored = received(model, k, anchor, false);
                    RealMatrix q = received(model, k, covariances, false);
                    double tangent =
                            inverse(has("tangent-at-point") ? q : anchored).inner(q.minus(anchored));
                    double growth = logDet(received(model, k, covariances, true)) - logDet(anchored);
                    return unit(k) * (growth - slope() * tangent);
                })
                .toList();
    }

    @Override
    public List<List<RealMatrix>> gradient(Scenario scenario, List<RealMatrix> covariances) {
        return minorantGradient(realModel(scenario), covariances, covariances);
    }

    List<List<RealMatrix>> minorantGradient(RealModel model, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        return Results.perLink(model.users(), (k, i) -> {
            double weight = k.equals(i) || has("no-cross-term") ? 0 : slope();
            RealMatrix inner = inverse(received(model, k, covariances, true))
                    .plus(-weight, inverse(received(model, k, anchor, false)));
            return model.channel(k, i).transpose().congruence(inner).times(unit(k) * (has("gradient-doubled") ? 2 : 1));
        });
    }

    private double unit(int user) {
        boolean natural = has("nats") || (has("first-user-unconverted") && user == 0);
        double base = natural ? 1 : Math.log(has("log10") ? 10 : 2);
        return (has("rate-half") ? 1 : 0.5) / base * (has("one-in-a-million") ? 1 + 1e-6 : 1);
    }

    private double slope() {
        return has("gradient-half") ? 2 : 1;
    }

    private RealMatrix received(RealModel model, int k, List<RealMatrix> covariances, boolean withSignal) {
        RealMatrix sum = model.noise().get(k);
        if (has("regularised")) {
            sum = sum.plus(1e-12, RealMatrix.identity(sum.rows()));
        }
        for (int i = 0; i < model.users(); i++) {
            RealMatrix p = has("assumed-proper") ? properPart(covariances.get(i)) : covariances.get(i);
            RealMatrix g = has("swapped-in-rates") ? model.channel(i, k) : model.channel(k, i);
            if (i != k || withSignal) {
                sum = sum.plus(has("covariance-halved") ? 0.5 : has("covariance-half") ? 2 : 1, g.congruence(p));
            }
        }
        return sum;
    }

    private RealMatrix noise(Network network, int k) {
        ComplexMatrix sum = variance(network.rx().get(k));
        if (has("noise-inverse")) {
            sum = WidelyLinearMap.ofReal(inverse(sum.lift())).linear();
        }
        if (has("uncorrelated")) {
            RealMatrix full = sum.re();
            sum = ComplexMatrix.ofReal(RealMatrix.of(full.rows(), full.rows(), (r, c) -> r == c ? full.get(r, c) : 0));
        }
        for (int i = 0; i < network.users(); i++) {
            boolean dropped = has("no-distortion") || has(i == k ? "foreign-distortion-only" : "own-distortion-only");
            ComplexMatrix h = channel(network, k, i);
            sum = dropped
                    ? sum
                    : sum.plus(h.times(variance(network.tx().get(i))).times(h.adjoint()));
        }
        RealMatrix right = imbalance(network.rx().get(k)).toReal();
        int n = sum.rows();
        RealMatrix gamma = RealMatrix.of(
                2 * n,
                2 * n,
                (r, c) -> has("gamma-sign") && r >= n && c >= n ? right.get(r - n, c - n) : right.get(r, c));
        RealMatrix real = sum.lift().times(has("noise-half") ? 1 : has("noise-halved") ? 0.25 : 0.5);
        return has("noise-unmixed") ? real : gamma.congruence(real);
    }

    private ComplexMatrix channel(Network network, int k, int i) {
        ComplexMatrix h = has("link-order")
                ? network.channels().get(i).get(k)
                : network.channels().get(k).get(i);
        if (has("channel-transpose") && h.rows() != h.columns()) {
            throw new IllegalArgumentException("nonconformant arguments");
        }
        return has("channel-conjugate") ? h.conjugate() : has("channel-transpose") ? h.adjoint() : h;
    }

    private ComplexMatrix variance(Hardware hardware) {
        return has("noise-deviation") ? hardware.noise().times(hardware.noise()) : hardware.noise();
    }

    private RealMatrix ordered(RealMatrix real) {
        return has("interleaved")
                ? shuffle(real.rows()).times(real).times(shuffle(real.columns()).transpose())
                : real;
    }

    /** Takes [Re x; Im x] to Re x1, Im x1, Re x2, …. */
    private static RealMatrix shuffle(int size) {
        return RealMatrix.of(size, size, (r, c) -> r == (2 * c < size ? 2 * c : 2 * c - size + 1) ? 1 : 0);
    }

    private WidelyLinearMap imbalance(Hardware hardware) {
        ComplexMatrix one = ComplexMatrix.ofReal(RealMatrix.identity(hardware.antennas()));
        if (has("ideal-iq")) {
            return new WidelyLinearMap(one, one.times(0));
        }
        if (has("iq-symmetric")) {
            ComplexMatrix g = power(hardware, 0.5, -0.5);
            ComplexMatrix inverse = power(hardware, -0.5, 0.5);
            return new WidelyLinearMap(
                    g.plus(inverse).times(0.5), g.plus(inverse.times(-1)).times(0.5));
        }
        ComplexMatrix z = power(hardware, 1, has("phase-sign") ? -1 : 1);
        return new WidelyLinearMap(
                one.plus(z).times(0.5),
                one.plus((has("iq-transmit-form") ? z : z.conjugate()).times(-1))
                        .times(0.5));
    }

    /** Returns diag(a^exponent e^{jθ turns}). */
    private ComplexMatrix power(Hardware hardware, double exponent, double turns) {
        int n = hardware.antennas();
        double[] re = new double[n];
        double[] im = new double[n];
        for (int antenna = 0; antenna < n; antenna++) {
            int read = has("first-antenna") ? 0 : antenna;
            double a = hardware.amplitude().get(read) + (has("amplitude-offset") ? 1 : 0);
            double size = Math.pow(has("amplitude-db") ? Math.pow(10, a / 20) : a, exponent);
            double phase = turns * hardware.phaseDeg().get(read) * (has("degrees") ? 1 : Math.PI / 180);
            re[antenna] = size * Math.cos(phase);
            im[antenna] = size * Math.sin(phase);
        }
        return new ComplexMatrix(RealMatrix.diagonal(re), RealMatrix.diagonal(im));
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        return Cholesky.require(matrix).inverse();
    }

    private static double logDet(RealMatrix matrix) {
        return Arrays.stream(Spectrum.of(matrix).values()).map(Math::log).sum();
    }

    private boolean has(String bug) {
        return bugs.contains(bug);
    }
}
