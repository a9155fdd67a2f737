package igs.optim.kernel;

/**
 * Where a run stands: the present iterate with its multipliers and derivatives, and a second iterate for trials. The
 * rates are a workspace that holds whichever of the two was evaluated last.
 */
final class State {
    final Basis basis;
    final Rates<?> rates;
    final Lagrangian duals;

    /** The rows being climbed: the program's own, or those of a round of Dinkelbach's iteration. */
    Rows rows;

    Iterate current;
    Iterate trial;

    State(ScaledInstance scaled, Rates<?> rates) {
        this.rates = rates;
        basis = scaled.basis;
        rows = scaled.rows;
        duals = new Lagrangian(scaled);
        current = new Iterate(scaled);
        trial = new Iterate(scaled);
    }

    /** Overwrites the present point, and evaluates it. */
    void place(Point point) {
        current.point.set(point);
        current.logDet = 0;
        current.evaluate(rates, rows);
    }

    /** Sets the multipliers to those that the central path would have if it went through the present point. */
    void guessMultipliers(double mu) {
        settle(mu);
        for (int j = 0; j < rows.count; j++) {
            duals.y[j] = mu / current.slack[j];
        }
        differentiate();
        for (int g = 0; g < duals.nu.length; g++) {
            double pull = 0;
            for (int i : basis.members[g]) {
                pull += basis.trace(duals.gradient, i) + mu * basis.dimension(i);
            }
            duals.nu[g] = Math.max(pull, mu);
        }
    }

    /** Sets the present iterate's slacks for μ and the prices. */
    void settle(double mu) {
        current.settle(rows, mu, duals.price);
    }

    /** Sets the derivatives. The rates must stand evaluated at the present point. */
    void differentiate() {
        rates.differentiate(current.point);
        duals.differentiate(current, rates, rows);
    }

    /** Goes over to other rows at the same point. */
    void restate(Rows other) {
        rows = other;
        current.restate(rows);
        duals.differentiate(current, rates, rows);
    }

    /** Makes the trial, which was evaluated last, the present iterate. */
    void acceptTrial() {
        Iterate previous = current;
        current = trial;
        trial = previous;
        current.logDet = 0;
        differentiate();
    }

    /** Brings the rates back from a trial to the present point. */
    void rejectTrial() {
        current.evaluate(rates, rows);
        rates.differentiate(current.point);
    }

    /** Returns the size of a row's parts at the present point. */
    double magnitude(int row) {
        return rows.magnitude(row, current.rates, current.point.power);
    }

    /** Returns the size of the least objective row's parts, or 1 if they all vanish. */
    double size() {
        int least = 0;
        for (int j = 1; j < rows.objectives; j++) {
            least = current.row[j] < current.row[least] ? j : least;
        }
        double size = magnitude(least);
        return size > 0 ? size : 1;
    }
}
