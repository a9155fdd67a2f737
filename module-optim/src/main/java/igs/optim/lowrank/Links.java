package igs.optim.lowrank;

import igs.model.Distortion;
import igs.model.PowerLimits;
import igs.model.PowerMeter;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.linalg.Cholesky;
import igs.optim.kernel.Dense;
import igs.optim.local.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The affine form in the coordinates of this package. Immutable, so runs on several threads may share it. */
final class Links {
    final int users;
    final int budgets;
    final boolean proper;
    final Transmitter[] transmitters;

    /** How many users draw on each budget. */
    final int[] sharing;

    /** Each user's place among the transmitters. */
    final int[] serving;

    /** Where each receiver's outputs start among those of a channel; the last entry counts them. */
    final int[] firstOutput;

    /** The number of meters: first the distortions', then those of the further limits. */
    final int meters;

    final int distortions;

    /** The whitened N_sk as {@code [k][entry][s]}, with the entries row by row. */
    final double[][][] shapes;

    /** The sum over the users of the entries of their channels. */
    private final double entries;

    Links(Instance instance, Team team) {
        RealModel model = instance.model();
        PowerLimits limits = instance.limits();
        boolean confine = !instance.canProfitFromWastedPower();
        proper = instance.signaling().isProper();
        sharing = limits.budgets().stream()
                .mapToInt(budget -> budget.users().size())
                .toArray();
        users = model.users();
        budgets = limits.budgets().size();
        distortions = model.distortions().size();
        List<PowerMeter> all = Stream.concat(
                        model.distortions().stream().map(Distortion::meter),
                        limits.rows().stream().map(PowerLimits.Row::meter))
                .toList();
        meters = all.size();
        firstOutput = new int[users + 1];
        double[][][] whiteners = new double[users][][];
        shapes = new double[users][][];
        for (int k = 0; k < users; k++) {
            RealMatrix noise = model.noise().get(k);
            RealMatrix whitener = Cholesky.require(noise).whiten(RealMatrix.identity(noise.rows()));
            firstOutput[k + 1] = firstOutput[k] + noise.rows();
            whiteners[k] = whitener.toArray();
            shapes[k] = shapes(model.distortions(), k, whitener);
        }
        List<int[]> groups = new ArrayList<>();
        List<Integer> budgetOf = new ArrayList<>();
        for (int b = 0; b < budgets; b++) {
            for (int[] group : alike(limits.budgets().get(b).users(), model, all)) {
                groups.add(group);
                budgetOf.add(b);
            }
        }
        transmitters = new Transmitter[groups.size()];
        serving = new int[users];
        double work = (double) outputs() * outputs() * model.channel(0, 0).columns() * groups.size();
        team.each(transmitters.length, work, t -> {
            int user = groups.get(t)[0];
            double power = limits.budgets().get(budgetOf.get(t)).power();
            Taps taps = Taps.of(all, user, model.channel(user, user).columns() / 2, power, proper);
            double[][] rows = rows(model, user, whiteners, Math.sqrt(power));
            transmitters[t] = new Transmitter(groups.get(t), budgetOf.get(t), power, rows, taps, confine, proper);
            for (int i : groups.get(t)) {
                serving[i] = t;
            }
        });
        entries = IntStream.range(0, users)
                .mapToDouble(i -> (double) of(i).channel.rows().length * of(i).size)
                .sum();
    }

    Transmitter of(int user) {
        return transmitters[serving[user]];
    }

    /** Returns the real outputs of all receivers together. */
    int outputs() {
        return firstOutput[users];
    }

    int outputs(int k) {
        return firstOutput[k + 1] - firstOutput[k];
    }

    /** Returns the rows of the channel from the transmitter of user i to receiver k. */
    double[][] link(int k, int i) {
        return Arrays.copyOfRange(of(i).channel.rows(), firstOutput[k], firstOutput[k + 1]);
    }

    /** Returns about how many multiply-adds it takes to send so many beams through the channels. */
    double work(int beams) {
        return entries * beams / users;
    }

    private double[][] rows(RealModel model, int user, double[][][] whiteners, double amplitude) {
        double[][] rows = new double[outputs()][];
        for (int k = 0; k < users; k++) {
            RealMatrix link = model.channel(k, user);
            double[][] white = Products.times(
                    Products.scaled(amplitude, whiteners[k]), Transmitter.interleaved(link), link.columns());
            System.arraycopy(white, 0, rows, firstOutput[k], white.length);
        }
        return rows;
    }

    private static double[][] shapes(List<Distortion> distortions, int k, RealMatrix whitener) {
        int size = whitener.rows();
        double[][] shapes = Dense.matrix(size * size, distortions.size());
        for (int s = 0; s < distortions.size(); s++) {
            RealMatrix shape = distortions.get(s).noise().get(k);
            if (shape != null) {
                RealMatrix white = whitener.congruence(shape);
                for (int entry = 0; entry < shapes.length; entry++) {
                    shapes[entry][s] = white.get(entry / size, entry % size);
                }
            }
        }
        return shapes;
    }

    /** Groups the users of a budget who have the same channels and the same taps. */
    private static List<int[]> alike(List<Integer> users, RealModel model, List<PowerMeter> meters) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int i : users) {
            groups.stream()
                    .filter(group -> areAlike(group.get(0), i, model, meters))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(i), () -> groups.add(new ArrayList<>(List.of(i))));
        }
        return groups.stream()
                .map(group -> group.stream().mapToInt(i -> i).toArray())
                .toList();
    }

    private static boolean areAlike(int i, int j, RealModel model, List<PowerMeter> meters) {
        return model.channels().stream().allMatch(row -> Objects.equals(row.get(i), row.get(j)))
                && meters.stream()
                        .allMatch(meter ->
                                Objects.equals(meter.taps().get(i), meter.taps().get(j)));
    }
}
