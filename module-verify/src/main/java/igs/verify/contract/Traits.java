package igs.verify.contract;

import igs.model.Objective;
import igs.model.Signaling;
import igs.verify.Assumption;
import igs.verify.Scope;
import java.util.List;

/**
 * The choices that make an {@link Example}. It is these that shrink, not the numbers drawn from them.
 *
 * @param snrDb the budget over the receiver's noise, at a gain of 1
 * @param gain the unit of the channels; the receiver's noise is in its square
 */
record Traits(List<User> users, int snrDb, double gain, Links links, FrontEnds frontEnds, Signals signals, Goal goal) {
    /** Antenna counts, and the seed of this user's numbers, which therefore stay when another user is shrunk away. */
    record User(int tx, int rx, int draw) {}

    /** Uneven goals have unequal budgets, shares, weights and power models, and some shares of zero. */
    record Goal(Objective objective, Signaling signaling, boolean uneven, boolean floors) {}

    /** Returns these choices with the antennas, the objective and the scheme of a scope. */
    Traits within(Scope scope) {
        boolean siso = scope.assumes(Assumption.SISO);
        List<User> inside = users.stream()
                .map(user -> {
                    User sizes = scope.assumes(Assumption.EQUAL_ANTENNAS) ? users.get(0) : user;
                    return new User(
                            siso ? 1 : sizes.tx(),
                            siso || scope.assumes(Assumption.MISO) ? 1 : sizes.rx(),
                            user.draw());
                })
                .toList();
        List<Objective> objectives = scope.allowedObjectives();
        return new Traits(
                inside,
                snrDb,
                gain,
                links,
                frontEnds,
                signals,
                new Goal(
                        objectives.get(List.of(Objective.values()).indexOf(goal.objective()) % objectives.size()),
                        scope.assumes(Assumption.PROPER) ? Signaling.PGS : goal.signaling(),
                        goal.uneven(),
                        goal.floors() && !scope.assumes(Assumption.NO_FLOORS)));
    }

    enum Links {
        RAYLEIGH,
        RANK_ONE,
        /** All links of one shape are the same matrix. */
        REPEATED,
        SOME_ZERO
    }

    enum FrontEnds {
        IDEAL,
        /** The paper's: a = 0.6, θ = 5°, transmit noise 0.2. */
        UNIFORM,
        /** Each antenna has its own imbalance, and the noise is correlated. */
        PER_ANTENNA
    }

    enum Signals {
        FULL_RANK,
        RANK_ONE,
        SOME_SILENT
    }
}
