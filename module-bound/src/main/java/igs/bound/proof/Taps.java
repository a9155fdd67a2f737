package igs.bound.proof;

import igs.model.PowerMeter;
import igs.model.PowerMeter.Tap;
import igs.model.RealMatrix;
import igs.model.RealModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a meter reads of one user, whose real signal has {@code size} entries. */
record Taps(List<Tap> taps, int size) {
    static Taps of(RealModel model, PowerMeter meter, int user) {
        return new Taps(meter.taps().get(user), model.channel(user, user).columns());
    }

    /** Returns whether it reads tr P or nothing. Such a meter singles out no direction. */
    boolean isTrace() {
        return taps.isEmpty()
                || (taps.stream().allMatch(tap -> tap.size() == 1 && tap.weight(0) == 1)
                        && taps.stream().map(tap -> tap.index(0)).distinct().count() == size);
    }

    /** Returns the taps as rows, unless it {@linkplain #isTrace reads the trace}. */
    Optional<RealMatrix> directions() {
        if (isTrace()) {
            return Optional.empty();
        }
        double[][] rows = new double[taps.size()][size];
        for (int r = 0; r < rows.length; r++) {
            for (int n = 0; n < taps.get(r).size(); n++) {
                rows[r][taps.get(r).index(n)] = taps.get(r).weight(n);
            }
        }
        return Optional.of(RealMatrix.of(rows));
    }

    /** Returns the taps in the coordinates of an orthonormal basis that spans their directions. */
    List<Tap> within(RealMatrix basis) {
        RealMatrix rows =
                directions().map(dense -> dense.times(basis)).orElseGet(() -> RealMatrix.identity(basis.columns()));
        return taps.isEmpty() ? taps : Stream.of(rows.toArray()).map(Tap::of).toList();
    }
}
