package igs.verify.audit;

import igs.fixtures.Networks;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Scenario;

/** Scenarios whose answers are known by hand. */
final class Scenarios {
    static final double LN2 = Math.log(2);

    private Scenarios() {}

    /** Returns single-antenna users with real gains, ideal hardware, and budgets and noise in a unit of power. */
    static Scenario ideal(Objective objective, double budget, double unit, double[]... gains) {
        return new Scenario(Networks.scalar(budget * unit, unit, gains), Problem.of(objective, gains.length));
    }

    /** Returns two users who do not hear each other, each with the rate 2 at its budget of 3 units. */
    static Scenario apart(Objective objective, double unit) {
        return ideal(objective, 3, unit, new double[] {1, 0}, new double[] {0, 1});
    }

    /** Returns a Rayleigh draw with the paper's hardware. */
    static Scenario rayleigh(Objective objective, int users, int rx, int tx, double snrDb) {
        return new Scenario(Networks.paper(0, users, rx, tx, snrDb), Problem.of(objective, users));
    }
}
