package igs.verify.contract;

import igs.model.Objective;
import igs.model.Signaling;
import igs.verify.contract.Traits.FrontEnds;
import igs.verify.contract.Traits.Goal;
import igs.verify.contract.Traits.Links;
import igs.verify.contract.Traits.Signals;
import igs.verify.contract.Traits.User;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** The generators. Every choice shrinks toward its first: one user, one antenna, ideal hardware, 0 dB. */
final class Examples {
    private Examples() {}

    /** For the closed forms: up to 4 users and 4×4 antennas, from −30 to 50 dB. */
    static final class Any implements ArbitrarySupplier<Example> {
        @Override
        public Arbitrary<Example> get() {
            return examples(4, 4, Arbitraries.of(0, 10, -10, 20, 30, -30, 50));
        }
    }

    /** For the solvers: up to 3 users and 2×2 antennas, from −10 to 20 dB, so that a general conic solver is quick. */
    static final class Small implements ArbitrarySupplier<Example> {
        @Override
        public Arbitrary<Example> get() {
            return examples(3, 2, Arbitraries.of(0, 10, 15, 20, -10));
        }
    }

    private static Arbitrary<Example> examples(int maxUsers, int maxAntennas, Arbitrary<Integer> snrDb) {
        Arbitrary<Integer> count =
                Arbitraries.integers().between(1, maxAntennas).withDistribution(RandomDistribution.uniform());
        Arbitrary<Integer> draw =
                Arbitraries.integers().between(0, 9999).withDistribution(RandomDistribution.uniform());
        Arbitrary<List<User>> users = Combinators.combine(count, count, draw)
                .as(User::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(maxUsers)
                .withSizeDistribution(RandomDistribution.uniform());
        Arbitrary<Goal> goal = Combinators.combine(
                        Arbitraries.of(Objective.class),
                        Arbitraries.of(Signaling.class),
                        Arbitraries.of(false, true),
                        Arbitraries.of(false, true))
                .as(Goal::new);
        return Combinators.combine(
                        users,
                        snrDb,
                        Arbitraries.of(1.0, 1e-6, 1e3),
                        Arbitraries.oneOf(List.of(Arbitraries.just(Links.RAYLEIGH), Arbitraries.of(Links.class))),
                        Arbitraries.of(FrontEnds.class),
                        Arbitraries.of(Signals.class),
                        goal)
                .as(Traits::new)
                .map(Example::new);
    }
}
