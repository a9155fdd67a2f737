package igs.verify.contract;

import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.Assumption;
import igs.verify.Extension;
import igs.verify.Scope;
import igs.verify.contract.Traits.Signals;
import igs.verify.protocol.OutOfScopeException;
import igs.verify.variants.Variants;
import igs.verify.vectors.SettledProblem;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A generated scenario, and a reproducible source of the covariances and signals that a property tries on it. */
public final class Example {
    private final Traits traits;
    private final Scope scope;
    private final Set<Extension> parts;

    Example(Traits traits) {
        this(traits, Scope.DEFAULT, Set.of());
    }

    private Example(Traits traits, Scope scope, Set<Extension> parts) {
        this.traits = traits;
        this.scope = scope;
        this.parts = parts;
    }

    /** Returns the nearest example inside a scope. The first user's draw picks the extensions, and shrinks to none. */
    Example within(Scope other) {
        int draw = traits.users().get(0).draw();
        List<Extension> offered = List.copyOf(other.extensions());
        return new Example(
                traits.within(other),
                other,
                IntStream.range(0, offered.size())
                        .filter(bit -> ((draw >> bit) & 1) == 1)
                        .mapToObj(offered::get)
                        .collect(Collectors.toSet()));
    }

    /** Returns this example with an extension, which the scope must have. */
    Example with(Extension part) {
        require(scope.extensions().contains(part), "--with " + part.key());
        Set<Extension> more = EnumSet.of(part);
        more.addAll(parts);
        return new Example(traits, scope, more);
    }

    /** Returns this example in the paper's model. */
    Example plain() {
        require(!scope.assumes(Assumption.DOWNLINK), "a transmitter for each user");
        return new Example(traits, scope, Set.of());
    }

    /** Leaves the property out unless the scope has what it needs. */
    static void require(boolean inside, String needed) {
        if (!inside) {
            throw new OutOfScopeException(needed);
        }
    }

    /** Returns the scenario. Its floors, if it has any, are met at the paper's starting point under every scheme. */
    public Scenario scenario() {
        // Raising all powers by one factor lowers no rate, so what holds at 0.3 of the budgets holds at all of them.
        return withFloors(scenario(objective()), even(0.3));
    }

    /** Returns a problem on which right local methods settle, even hasty ones. It does not shrink. */
    SettledProblem settled(Objective objective, Signaling signaling, boolean interference) {
        int draw = traits.users().get(0).draw();
        boolean floors = interference && traits.goal().floors();
        return SettledProblem.find(
                new SettledProblem.Order(scope, parts, objective, signaling, floors, interference, draw / 8),
                draw,
                "property");
    }

    /** Returns the scenario for a solver. In a narrow scope that may be one without guards, and gets a benign one. */
    Scenario problem(Signaling signaling) {
        return scope.isNarrow() ? settled(objective(), signaling, true).scenario() : scenario();
    }

    Traits traits() {
        return traits;
    }

    Scope scope() {
        return scope;
    }

    Objective objective() {
        return traits.goal().objective();
    }

    Signaling signaling() {
        return traits.goal().signaling();
    }

    /** Returns the scenario with an objective and no floors. */
    Scenario scenario(Objective objective) {
        Network network = new ExampleNetwork(this, parts).draw();
        Problem problem = Problem.of(objective, network.users());
        if (traits.goal().uneven()) {
            problem = new Problem(
                    objective,
                    numbers(k -> share(random("profile", k), k)),
                    numbers(k -> share(random("weights", k), k)),
                    problem.minRate(),
                    numbers(k -> between(random("eta", k), 1, 3)),
                    numbers(k -> between(random("circuit", k), 0.5, 5)));
        }
        return scope.confine(new Scenario(network, problem));
    }

    /** Returns a scenario with floors of half the rates at a point, if this example has floors. */
    Scenario withFloors(Scenario scenario, List<RealMatrix> point) {
        if (!traits.goal().floors()) {
            return scenario;
        }
        double[] real = scenario.network().realModel().rates(point);
        double[] ideal = scenario.network().withIdealIq().realModel().rates(point);
        List<Double> floors = numbers(k -> Math.floor(Math.min(real[k], ideal[k]) * 50) / 100);
        return new Scenario(
                scenario.network(),
                scenario.problem()
                        .withMinRate(floors.stream().map(x -> Math.max(x, 0)).toList()));
    }

    Network network() {
        return scenario(objective()).network();
    }

    /** Returns covariances within the limits, and proper ones if the scope has no others. Each name gives others. */
    List<RealMatrix> covariances(String name, Signaling signaling) {
        Network network = network();
        return Variants.withinLimits(network, perUser(i -> {
            Random random = random(name, i);
            int size = 2 * network.txAntennasOf(i);
            // Code that works with precoders has no more streams than a link carries.
            int rank = scope.assumes(Assumption.PROPER)
                    ? Math.min(size / 2, network.rx().get(i).antennas())
                    : size;
            RealMatrix root = gaussian(random, size, traits.signals() == Signals.RANK_ONE ? 1 : rank);
            RealMatrix p = root.times(root.transpose());
            boolean silent = traits.signals() == Signals.SOME_SILENT && random.nextInt(3) == 0;
            double power = silent ? 0 : Variants.budgetShare(network, i) * between(random, 0.1, 1);
            return (signaling.isProper() || scope.assumes(Assumption.PROPER) ? ComplexCovariance.properPart(p) : p)
                    .times(power / p.trace());
        }));
    }

    /** Returns multiples of the identity that spend a share of what the limits allow. */
    List<RealMatrix> even(double share) {
        Network network = network();
        List<RealMatrix> full = perUser(i -> {
            int size = 2 * network.txAntennasOf(i);
            return RealMatrix.identity(size).times(Variants.budgetShare(network, i) / size);
        });
        return Variants.times(Variants.withinLimits(network, full), share);
    }

    /** Returns a source of numbers that depends on a name and one user's draw alone. */
    Random random(String name, int user) {
        long key = ((long) name.hashCode() << 32) + traits.users().get(user).draw();
        // Neighbouring seeds start Random alike, so they are scrambled first.
        return new Random(new SplittableRandom(key).nextLong());
    }

    <T> List<T> perUser(IntFunction<T> entry) {
        return IntStream.range(0, traits.users().size()).mapToObj(entry).toList();
    }

    /** Returns Gaussian entries, none zero, with two decimals so that a counterexample can be read. */
    static RealMatrix gaussian(Random random, int rows, int columns) {
        return RealMatrix.of(rows, columns, (r, c) -> {
            double x = random.nextGaussian();
            return Math.copySign(Math.ceil(70 * Math.abs(x)), x) / 100;
        });
    }

    static ComplexMatrix complexGaussian(Random random, int rows, int columns) {
        return new ComplexMatrix(gaussian(random, rows, columns), gaussian(random, rows, columns));
    }

    private List<Double> numbers(IntToDoubleFunction entry) {
        return perUser(entry::applyAsDouble);
    }

    private static double share(Random random, int user) {
        return user > 0 && random.nextInt(4) == 0 ? 0 : between(random, 0.2, 2);
    }

    static double between(Random random, double least, double most) {
        return Math.round(100 * (least + (most - least) * random.nextDouble())) / 100.0;
    }

    @Override
    public String toString() {
        return traits.toString();
    }
}
