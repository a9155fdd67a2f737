package igs.model;

import igs.model.PowerMeter.Tap;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * B transmitters that serve K users, who interfere with each other. In the paper, user k has transmitter k. Every
 * limit bounds the covariances before the imbalance.
 *
 * @param channels H_kb at {@code [k][b]}, from transmitter b to receiver k, one row per receive antenna
 * @param power each transmitter's budget, which bounds Σ tr P over its users
 * @param tx each transmitter's front end
 * @param rx each receiver's front end, with positive definite noise and an invertible imbalance (a cos θ ≠ 0)
 * @param serving each user's transmitter, from 0; a transmitter may serve nobody, and then sends only its noise
 * @param antennaPower for each transmitter, the limit of each of its antennas; empty for no such limits
 * @param totalPower the limit on Σ tr P over all users, if there is one
 */
public record Network(
        List<List<ComplexMatrix>> channels,
        List<Double> power,
        List<Hardware> tx,
        List<Hardware> rx,
        List<Integer> serving,
        List<List<Double>> antennaPower,
        OptionalDouble totalPower) {
    /** Checks every field and that the shapes agree. */
    public Network {
        int users = channels.size();
        if (users == 0) {
            throw new InvalidInputException("channels", "is empty, expected at least one user");
        }
        channels = channels.stream().map(List::copyOf).toList();
        serving = List.copyOf(serving);
        Range.checkSize("serving", serving, users, "user");
        int transmitters = channels.get(0).size();
        for (int k = 0; k < users; k++) {
            if (serving.get(k) < 0 || serving.get(k) >= transmitters) {
                throw new InvalidInputException(
                        "serving[" + k + "]",
                        "is " + serving.get(k) + ", expected a transmitter from 0 to " + (transmitters - 1));
            }
        }
        String owner = isPaired(serving, transmitters) ? "user" : "transmitter";
        power = Range.POSITIVE.copy("power", power, transmitters, owner);
        Range.checkSize("tx", tx, transmitters, owner);
        Range.checkSize("rx", rx, users, "user");
        tx = List.copyOf(tx);
        rx = List.copyOf(rx);
        antennaPower = checkedAntennaPower(antennaPower, tx);
        totalPower.ifPresent(total -> Range.POSITIVE.check("totalPower", total));
        LinkChecks.check(channels, power, tx, rx);
    }

    /** Makes the paper's network: K×K channels, user k served by transmitter k, and no limit but the budgets. */
    public Network(List<List<ComplexMatrix>> channels, List<Double> power, List<Hardware> tx, List<Hardware> rx) {
        this(channels, power, tx, rx, ownTransmitters(channels), List.of(), OptionalDouble.empty());
    }

    /** Makes a downlink or several cells, with no limit but the budgets. */
    public Network(
            List<List<ComplexMatrix>> channels,
            List<Double> power,
            List<Hardware> tx,
            List<Hardware> rx,
            List<Integer> serving) {
        this(channels, power, tx, rx, serving, List.of(), OptionalDouble.empty());
    }

    /** Returns the number of users K. */
    public int users() {
        return channels.size();
    }

    /** Returns the number of transmitters B. */
    public int transmitters() {
        return tx.size();
    }

    /** Returns whether user k has transmitter k and there are no others, as in the paper. */
    public boolean isPaired() {
        return isPaired(serving, transmitters());
    }

    /** Returns the N_T of a user's transmitter. The user's real covariance is 2N_T×2N_T. */
    public int txAntennasOf(int user) {
        return tx.get(serving.get(user)).antennas();
    }

    /** Returns this network with other channels of the same shapes. */
    public Network withChannels(List<List<ComplexMatrix>> other) {
        return new Network(other, power, tx, rx, serving, antennaPower, totalPower);
    }

    /** Returns this network with other front ends. */
    public Network withHardware(List<Hardware> transmitters, List<Hardware> receivers) {
        return new Network(channels, power, transmitters, receivers, serving, antennaPower, totalPower);
    }

    /** Returns this network with a limit for each antenna of each transmitter. */
    public Network withAntennaPower(List<List<Double>> limits) {
        return new Network(channels, power, tx, rx, serving, limits, totalPower);
    }

    /** Returns this network with a limit on the power of all transmitters together. */
    public Network withTotalPower(double limit) {
        return new Network(channels, power, tx, rx, serving, antennaPower, OptionalDouble.of(limit));
    }

    /** Returns the network that I-PGS is designed on: ideal I/Q everywhere, with the noise and the distortion kept. */
    public Network withIdealIq() {
        return withHardware(
                tx.stream().map(Hardware::withIdealIq).toList(),
                rx.stream().map(Hardware::withIdealIq).toList());
    }

    /**
     * Returns Lemma 1, the link from transmitter i to receiver k with both imbalances: H1 = Γ1 H V1 + Γ2 H* V2* and
     * H2 = Γ1 H V2 + Γ2 H* V1*.
     */
    public WidelyLinearMap link(int k, int i) {
        WidelyLinearMap gamma = rx.get(k).imbalance();
        WidelyLinearMap v = tx.get(i).imbalance();
        ComplexMatrix hv1 = channels.get(k).get(i).times(v.linear());
        ComplexMatrix hv2 = channels.get(k).get(i).times(v.conjugate());
        return new WidelyLinearMap(
                gamma.linear().times(hv1).plus(gamma.conjugate().times(hv2.conjugate())),
                gamma.linear().times(hv2).plus(gamma.conjugate().times(hv1.conjugate())));
    }

    /** Returns the received covariances as affine functions of the transmitted ones. Without distortion, Lemma 2. */
    public RealModel realModel() {
        return new SignalChain(this).realModel();
    }

    /**
     * Returns the limits as linear rows. A transmitter that serves nobody has none. The further rows are the antennas',
     * transmitter by transmitter, and then the total.
     */
    public PowerLimits limits() {
        List<PowerLimits.Budget> budgets = new ArrayList<>();
        List<PowerLimits.Row> rows = new ArrayList<>();
        for (int b : serving.stream().distinct().sorted().toList()) {
            List<Integer> users = IntStream.range(0, users())
                    .filter(k -> serving.get(k) == b)
                    .boxed()
                    .toList();
            budgets.add(new PowerLimits.Budget("power[" + b + "]", users, power.get(b)));
            int antennas = antennaPower.isEmpty() ? 0 : tx.get(b).antennas();
            for (int n = 0; n < antennas; n++) {
                List<Tap> parts = entries(IntStream.of(n, n + antennas));
                rows.add(new PowerLimits.Row(
                        "antennaPower[" + b + "][" + n + "]",
                        meter(from -> from == b ? parts : List.of()),
                        antennaPower.get(b).get(n)));
            }
        }
        totalPower.ifPresent(total -> rows.add(new PowerLimits.Row(
                "totalPower",
                meter(b -> entries(IntStream.range(0, 2 * tx.get(b).antennas()))),
                total)));
        return new PowerLimits(budgets, rows);
    }

    /** Returns the meter that reads every user through the taps of its transmitter. */
    PowerMeter meter(IntFunction<List<Tap>> tapsOfTransmitter) {
        List<List<Tap>> taps = IntStream.range(0, transmitters())
                .mapToObj(b -> List.copyOf(tapsOfTransmitter.apply(b)))
                .toList();
        return new PowerMeter(serving.stream().map(taps::get).toList());
    }

    private static List<Tap> entries(IntStream indices) {
        return indices.mapToObj(n -> Tap.of(new int[] {n}, new double[] {1})).toList();
    }

    private static boolean isPaired(List<Integer> serving, int transmitters) {
        return serving.equals(IntStream.range(0, transmitters).boxed().toList());
    }

    private static List<Integer> ownTransmitters(List<List<ComplexMatrix>> channels) {
        if (!channels.isEmpty()) {
            Range.checkSize("channels[0]", channels.get(0), channels.size(), "transmitter");
        }
        return IntStream.range(0, channels.size()).boxed().toList();
    }

    private static List<List<Double>> checkedAntennaPower(List<List<Double>> limits, List<Hardware> tx) {
        if (!limits.isEmpty()) {
            Range.checkSize("antennaPower", limits, tx.size(), "transmitter");
        }
        return IntStream.range(0, limits.size())
                .mapToObj(b -> Range.POSITIVE.copy(
                        "antennaPower[" + b + "]", limits.get(b), tx.get(b).antennas(), "antenna"))
                .toList();
    }
}
