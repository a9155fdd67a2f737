package igs.verify.contract;

import igs.model.ComplexCovariance;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.WidelyLinearMap;
import igs.verify.Implementation;
import igs.verify.Implementation.Design;
import igs.verify.Implementation.Evaluation;
import igs.verify.Scope;
import igs.verify.SkippedException;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Asks an implementation questions and keeps them, so that a failure can be replayed. Checks each answer's shape. */
final class Probe {
    private final Implementation subject;
    private final Scope scope;
    private final List<Request> requests = new ArrayList<>();

    Probe(Implementation subject, Scope scope) {
        this.scope = scope;
        this.subject = subject;
    }

    List<List<WidelyLinearMap>> widelyLinear(Scenario scenario) {
        return perLink("h1", scenario, ask(new Request.WidelyLinear(scenario), () -> subject.widelyLinear(scenario)));
    }

    RealModel realModel(Scenario scenario) {
        RealModel model = ask(new Request.RealForm(scenario), () -> subject.realModel(scenario));
        perLink("channels", scenario, model.channels());
        return model;
    }

    RealMatrix toReal(ComplexCovariance complex) {
        return ask(new Request.ToReal(complex), () -> subject.toReal(complex));
    }

    RealMatrix properPart(RealMatrix real) {
        return ask(new Request.ProperPart(real), () -> subject.properPart(real));
    }

    Evaluation evaluation(Scenario scenario, List<RealMatrix> covariances) {
        Evaluation answer = ask(new Request.Rates(scenario, covariances), () -> subject.rates(scenario, covariances));
        perUser("rates", scenario, answer.rates());
        return answer;
    }

    List<Double> rates(Scenario scenario, List<RealMatrix> covariances) {
        return evaluation(scenario, covariances).rates();
    }

    List<List<RealMatrix>> gradient(Scenario scenario, List<RealMatrix> covariances) {
        List<List<RealMatrix>> answer =
                ask(new Request.Gradient(scenario, covariances), () -> subject.gradient(scenario, covariances));
        perUser("gradients", scenario, answer).forEach(row -> perSignal("gradients[k]", scenario, row));
        return answer;
    }

    List<Double> minorant(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        Request request = new Request.Minorants(scenario, anchor, covariances);
        return perUser("rates", scenario, ask(request, () -> subject.minorant(scenario, anchor, covariances)));
    }

    List<RealMatrix> mmStep(Scenario scenario, Signaling signaling, List<RealMatrix> anchor) {
        Request request = new Request.MmStep(scenario, signaling, anchor);
        return perSignal("covariances", scenario, ask(request, () -> subject.mmStep(scenario, signaling, anchor)));
    }

    Design solve(Scenario scenario, Signaling signaling) {
        Design answer = ask(new Request.Solve(scenario, signaling), () -> subject.solve(scenario, signaling));
        perSignal("covariances", scenario, answer.covariances());
        answer.rates().ifPresent(rates -> perUser("rates", scenario, rates));
        return answer;
    }

    /** Fails the property unless a condition holds. Write the condition so that NaN makes it false. */
    void require(boolean holds, String complaint, Object... figures) {
        if (!holds) {
            throw new Counterexample(String.format(Locale.ROOT, complaint, figures), lines(), shrinks(), null);
        }
    }

    /** Fails the property with the first of some faults. */
    void requireNone(List<String> faults) {
        faults.forEach(fault -> require(false, "%s", fault));
    }

    void requireClose(String what, double actual, double expected, double tolerance) {
        require(
                Math.abs(actual - expected) <= tolerance,
                "%s is %.12g, expected %.12g within %.1g",
                what,
                actual,
                expected,
                tolerance);
    }

    /** Requires a closed form without any inverse in it, which is good to round-off in its largest entry. */
    void requireClose(String what, RealMatrix actual, RealMatrix expected) {
        requireShape(what, actual, expected.rows(), expected.columns());
        double tolerance = 1e-10 * expected.maxAbs();
        for (int r = 0; r < expected.rows(); r++) {
            for (int c = 0; c < expected.columns(); c++) {
                requireClose(what + "[" + r + "][" + c + "]", actual.get(r, c), expected.get(r, c), tolerance);
            }
        }
    }

    void requireShape(String what, RealMatrix actual, int rows, int columns) {
        require(
                actual.rows() == rows && actual.columns() == columns,
                "%s is %dx%d, expected %dx%d",
                what,
                actual.rows(),
                actual.columns(),
                rows,
                columns);
    }

    private <T> T ask(Request request, Supplier<T> question) {
        requests.add(request);
        try {
            return Objects.requireNonNull(question.get(), "the answer is null");
        } catch (SkippedException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new Counterexample(
                    "no answer: " + Objects.toString(e.getMessage(), e.toString()), lines(), shrinks(), e);
        }
    }

    /** In a narrow scope a solver gets a screened problem, which owes its size to no trait. */
    private boolean shrinks() {
        return !scope.isNarrow() || requests.stream().noneMatch(request -> request.op() == Op.SOLVE);
    }

    private List<String> lines() {
        return IntStream.range(0, requests.size())
                .mapToObj(n -> Request.line(
                        requests.get(n).op().key() + "/counterexample-" + (n + 1),
                        requests.get(n).json(scope)))
                .toList();
    }

    private <T> List<T> perUser(String what, Scenario scenario, List<T> answer) {
        int users = scenario.network().users();
        require(answer.size() == users, "%s has %d entries, expected %d", what, answer.size(), users);
        return answer;
    }

    private <T> List<List<T>> perLink(String what, Scenario scenario, List<List<T>> answer) {
        perUser(what, scenario, answer).forEach(row -> perUser(what + "[k]", scenario, row));
        return answer;
    }

    private List<RealMatrix> perSignal(String what, Scenario scenario, List<RealMatrix> answer) {
        perUser(what, scenario, answer);
        for (int i = 0; i < answer.size(); i++) {
            int size = 2 * scenario.network().txAntennasOf(i);
            requireShape(what + "[" + i + "]", answer.get(i), size, size);
            require(Double.isFinite(answer.get(i).maxAbs()), "%s[%d] is not finite", what, i);
        }
        return answer;
    }
}
