package igs.optim.lowrank;

import java.util.Arrays;

/** A point with what follows from it whatever the multipliers are: the arrivals, the receivers and the readings. */
final class Reception {
    /**
     * The first-order change along a direction.
     *
     * @param arrivals the direction as it arrives
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
    record Change(Arrivals arrivals, Receiver.Change[] receivers, Readings readings) {}

    final Links links;
    final Team team;
    final Beams beams;
    final Arrivals arrivals;
    final Receiver[] receivers;
    final Readings readings;

    Reception(Links links, Team team, Beams beams) {
        this.links = links;
        this.team = team;
        this.beams = beams;
        arrivals = Arrivals.of(beams, links, team);
        readings = powers(beams, arrivals, 1);
        double[] distortions = Arrays.copyOf(readings.meters(), links.distortions);
        receivers = new Receiver[links.users];
        team.each(links.users, receiverWork(), k -> {
            receivers[k] = new Receiver(arrivals.cross()[k], arrivals.own()[k], links.shapes[k], distortions);
            readings.rates()[k] = receivers[k].rate;
        });
    }

    /** Returns the reception of the nearest point to some beams. */
    Reception at(Beams other) {
        return new Reception(links, team, other.normalized(links));
    }

    Change change(Beams direction) {
        Arrivals moved = Arrivals.of(direction, links, team);
        Readings change = powers(direction, moved, 2);
        double[] distortions = Arrays.copyOf(change.meters(), links.distortions);
        Receiver.Change[] changes = new Receiver.Change[links.users];
        team.each(links.users, receiverWork(), k -> {
            changes[k] = receivers[k].change(moved.cross()[k], moved.own()[k], distortions);
            change.rates()[k] = changes[k].rate();
        });
        return new Change(moved, changes, change);
    }

    /** Returns about how many multiply-adds it takes to weigh all arrivals. */
    double receiverWork() {
        return (double) links.outputs() * links.outputs() / links.users * (beams.count() + links.distortions);
    }

    /** Returns a multiple of the bilinear forms of the powers and meters, between this point and other beams. */
    private Readings powers(Beams other, Arrivals arrived, double factor) {
        double[] powers = new double[links.users];
        double[] meters = new double[links.meters];
        for (int i = 0; i < links.users; i++) {
            Transmitter transmitter = links.of(i);
            powers[i] = factor * transmitter.power * Products.inner(beams.of()[i], other.of()[i]);
            transmitter.taps.read(beams.of()[i], other.of()[i], arrivals.tapped()[i], arrived.tapped()[i], meters);
        }
        return new Readings(new double[links.users], powers, Products.scaled(factor, meters));
    }
}
