package igs.verify.runner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.fixtures.Matrices;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.MatrixJson;
import igs.io.json.ScenarioJson;
import igs.model.ComplexMatrix;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.WidelyLinearMap;
import igs.model.linalg.Cholesky;
import igs.verify.protocol.Reply;
import igs.verify.protocol.Responder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Textbook rates and a WMMSE in complex arithmetic, for one setting and with no guards, with slips planted by name. It
 * reads the requests as an adapter does, and answers with precoders. The verifier shares none of it.
 *
 * @param start the seed of the first precoders
 * @param threshold the gain in bits at which the iteration stops
 */
record Researcher(Set<String> slips, long start, double threshold) implements Responder {
    static Researcher with(String... slips) {
        return new Researcher(Set.of(slips), 0, 1e-3);
    }

    @Override
    public Reply ask(String id, ObjectNode json) {
        Field request = Field.root(json);
        String op = request.get("op").text();
        if (!op.equals("rates") && !op.equals("solve")) {
            return new Reply.Skip("not implemented");
        }
        Scenario s = ScenarioJson.read(request.get("scenario"));
        if (!s.network().antennaPower().isEmpty()
                || (s.network().totalPower().isPresent() && s.network().transmitters() > 1)) {
            return new Reply.Skip("one limit per transmitter only");
        }
        try {
            return new Reply.Result(
                    op.equals("rates")
                            ? Json.object().set("rates", Json.numbers(rates(s, precoders(request))))
                            : Json.object().set("precoders", Json.array(wmmse(s), MatrixJson::write)));
        } catch (RuntimeException e) {
            return new Reply.Rejection(e.toString());
        }
    }

    private static List<ComplexMatrix> precoders(Field request) {
        return request.get("precoders").list().stream().map(MatrixJson::complex).toList();
    }

    private double[] rates(Scenario s, List<ComplexMatrix> v) {
        return IntStream.range(0, v.size())
                .mapToDouble(k -> {
                    ComplexMatrix signal = heard(s, v, k, k);
                    ComplexMatrix rest = interference(s, v, k);
                    if (has("own-signal-interferes")) {
                        rest = rest.plus(signal);
                    }
                    if (has("trace-for-determinant")) {
                        return Math.log1p(signal.re().trace() / rest.re().trace()) / Math.log(2);
                    }
                    if (has("unsquared") && signal.rows() == 1) {
                        signal = ComplexMatrix.scalar(Math.sqrt(signal.re().get(0, 0)), 0);
                    }
                    return (logDet(rest.plus(signal)) - logDet(rest)) / (has("nats") ? 1 : Math.log(2));
                })
                .toArray();
    }

    private List<ComplexMatrix> wmmse(Scenario s) {
        Network network = s.network();
        Random random = new Random(start);
        List<ComplexMatrix> v = new ArrayList<>();
        for (int k = 0; k < network.users(); k++) {
            int n = network.txAntennasOf(k);
            int d = has("one-stream") ? 1 : Math.min(n, network.rx().get(k).antennas());
            ComplexMatrix drawn = new ComplexMatrix(Matrices.gaussian(random, n, d), Matrices.gaussian(random, n, d));
            int b = network.serving().get(k);
            double share = budget(network, b) / Collections.frequency(network.serving(), b);
            v.add(drawn.times(has("zero-power") ? 0 : Math.sqrt(share / power(drawn))));
        }
        double value = value(s, v);
        for (int iteration = 0; iteration < (has("two-iterations") ? 2 : 200); iteration++) {
            v = update(s, v);
            double previous = value;
            value = value(s, v);
            if (Math.abs(value - previous) < threshold) {
                break;
            }
        }
        return v;
    }

    private List<ComplexMatrix> update(Scenario s, List<ComplexMatrix> v) {
        Network network = s.network();
        List<ComplexMatrix> u = new ArrayList<>();
        List<ComplexMatrix> w = new ArrayList<>();
        for (int k = 0; k < v.size(); k++) {
            ComplexMatrix own = channel(s, k, k).times(v.get(k));
            u.add(inverse(interference(s, v, k).plus(heard(s, v, k, k))).times(own));
            ComplexMatrix error =
                    identity(own.columns()).plus(u.get(k).adjoint().times(own).times(-1));
            w.add(has("unweighted-mse") ? identity(own.columns()) : has("mse-not-inverted") ? error : inverse(error));
        }
        List<ComplexMatrix> next = new ArrayList<>(v);
        for (int b : Set.copyOf(network.serving())) {
            List<Integer> users = IntStream.range(0, v.size())
                    .filter(k -> network.serving().get(k) == b)
                    .boxed()
                    .toList();
            int first = users.get(0);
            ComplexMatrix a = identity(network.txAntennasOf(first)).times(0);
            for (int j = 0; j < v.size(); j++) {
                ComplexMatrix back = (has("links-swapped-in-update") ? channel(s, first, j) : channel(s, j, first))
                        .adjoint()
                        .times(u.get(j));
                double weight = has("selfish") && j != first ? 0 : weight(s, has("own-weight-for-all") ? first : j);
                a = a.plus(back.times(w.get(j)).times(back.adjoint()).times(weight));
            }
            double low = 0;
            double high = 10;
            while (high - low > 1e-4) {
                double mu = (low + high) / 2;
                ComplexMatrix inverse = inverse(a.plus(identity(a.rows()).times(has("fixed-multiplier") ? 0.1 : mu)));
                double spent = 0;
                for (int k : users) {
                    next.set(
                            k,
                            inverse.times(channel(s, k, k).adjoint())
                                    .times(u.get(k))
                                    .times(w.get(k))
                                    .times(weight(s, k)));
                    spent += power(next.get(k));
                }
                if (has("full-power") || has("fixed-multiplier")) {
                    double factor = Math.sqrt(budget(network, b) / spent);
                    users.forEach(k -> next.set(k, next.get(k).times(factor)));
                }
                low = spent > budget(network, b) ? mu : low;
                high = spent > budget(network, b) ? high : mu;
            }
        }
        return next;
    }

    private double value(Scenario s, List<ComplexMatrix> v) {
        double[] rates = rates(s, v);
        return IntStream.range(0, rates.length)
                .mapToDouble(k -> weight(s, k) * rates[k])
                .sum();
    }

    private ComplexMatrix interference(Scenario s, List<ComplexMatrix> v, int k) {
        double noise = s.network().rx().get(0).noise().re().get(0, 0);
        noise = has("unit-noise")
                ? 1
                : has("noise-deviation") ? noise * noise : has("noise-inverse") ? 1 / noise : noise;
        ComplexMatrix sum = identity(s.network().rx().get(k).antennas()).times(noise);
        for (int i = 0; i < v.size(); i++) {
            boolean dropped = (has("one-interferer") && i != (k + 1) % v.size()) || (has("later-interferers") && i < k);
            if (i != k && !dropped) {
                sum = sum.plus(heard(s, v, k, i));
            }
        }
        return sum;
    }

    private ComplexMatrix heard(Scenario s, List<ComplexMatrix> v, int k, int i) {
        ComplexMatrix precoder = v.get(has("own-precoder-for-all") ? k : i);
        ComplexMatrix covariance = precoder.times(precoder.adjoint());
        if (has("uncorrelated-antennas")) {
            RealMatrix re = covariance.re();
            covariance = ComplexMatrix.ofReal(RealMatrix.of(re.rows(), re.rows(), (r, c) -> r == c ? re.get(r, c) : 0));
        }
        ComplexMatrix h = channel(s, k, i);
        return h.times(covariance).times(has("dropped-conjugate") ? h.adjoint().conjugate() : h.adjoint());
    }

    private ComplexMatrix channel(Scenario s, int k, int i) {
        ComplexMatrix h =
                s.network().channels().get(k).get(s.network().serving().get(i));
        return has("channel-conjugate") ? h.conjugate() : has("real-channels") ? ComplexMatrix.ofReal(h.re()) : h;
    }

    private double weight(Scenario s, int k) {
        return has("no-weights") ? 1 : s.problem().weights().get(k);
    }

    private double budget(Network network, int b) {
        double budget = has("unit-budget") ? 1 : network.power().get(has("first-budget") ? 0 : b);
        budget = has("no-total-limit")
                ? budget
                : Math.min(budget, network.totalPower().orElse(budget));
        return has("budget-as-norm") ? budget * budget : budget;
    }

    private static double power(ComplexMatrix v) {
        return v.re().inner(v.re()) + v.im().inner(v.im());
    }

    private static ComplexMatrix identity(int size) {
        return ComplexMatrix.ofReal(RealMatrix.identity(size));
    }

    private static ComplexMatrix inverse(ComplexMatrix matrix) {
        return WidelyLinearMap.ofReal(
                        Cholesky.require(matrix.lift().symmetricPart()).inverse())
                .linear();
    }

    private static double logDet(ComplexMatrix matrix) {
        RealMatrix real = matrix.lift().symmetricPart();
        return Cholesky.require(real).logDetOver(Cholesky.require(RealMatrix.identity(real.rows()))) / 2;
    }

    private boolean has(String slip) {
        return slips.contains(slip);
    }
}
