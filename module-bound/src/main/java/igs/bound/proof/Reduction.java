package igs.bound.proof;

import igs.model.Distortion;
import igs.model.PowerLimits;
import igs.model.PowerMeter;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.linalg.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Restates a problem in the directions that matter. Power that a user sends where no receiver and no meter sees it
 * changes no rate, and a receiver learns nothing from a direction in which only white noise arrives.
 */
public final class Reduction {
    /** What a reduced model keeps. Whatever it leaves out can only raise the optimum. */
    public enum Detail {
        /** Everything: the optimum stays the same. */
        EXACT(true, true),
        /** No distortion, and of the further limits only those on whole traces. */
        CHANNELS(true, false),
        /** No interference and no distortion. */
        ALONE(false, true),
        /** Neither, and of the further limits only those on whole traces. */
        ALONE_ON_TRACES(false, false);

        private final boolean interference;
        private final boolean meters;

        Detail(boolean interference, boolean meters) {
            this.interference = interference;
            this.meters = meters;
        }
    }

    private final RealModel model;
    private final PowerLimits limits;
    private final Program program;
    private final boolean proper;
    private final Whitening whitening;
    private final List<Boolean> wanted;

    /** Takes a program whose objective is never negative, and in which power only costs. */
    public Reduction(RealModel model, PowerLimits limits, Program program, boolean proper) {
        this.model = model;
        this.limits = ImpliedBudgets.of(model, limits);
        this.program = program;
        this.proper = proper;
        whitening = Whitening.of(model);
        wanted = each(k -> ReducedModel.isWanted(program, k));
    }

    /** Returns the bound that water-filling gives, at any size. */
    public WaterFilling waterFilling() {
        return new WaterFilling(each(k -> whitened(k, k)), limits, program, whitening.precision());
    }

    /** Returns the reduced model; nothing if a covariance in it would have more than {@code most} rows. */
    public Optional<ReducedModel> to(Detail detail, int most) {
        List<Distortion> distortions = detail == Detail.EXACT ? model.distortions() : List.of();
        List<PowerLimits.Row> rows = limits.rows().stream()
                .filter(row -> detail.meters
                        || users().allMatch(i -> Taps.of(model, row.meter(), i).isTrace()))
                .toList();
        List<PowerMeter> meters = Stream.concat(
                        distortions.stream().map(Distortion::meter),
                        rows.stream().map(PowerLimits.Row::meter))
                .toList();
        List<RealMatrix> sent = new ArrayList<>();
        List<RealMatrix> received = new ArrayList<>();
        for (int k = 0; k < model.users(); k++) {
            sendingBasis(k, detail, meters, most).ifPresent(sent::add);
            receivingMap(k, detail, distortions, most).ifPresent(received::add);
            if (sent.size() <= k || received.size() <= k) {
                return Optional.empty();
            }
        }
        RealModel reduced = seenThrough(
                received,
                each(k -> each(i -> model.channel(k, i).times(sent.get(i)).times(isHeard(k, i, detail) ? 1 : 0))),
                distortions.stream()
                        .map(distortion -> new Distortion(within(distortion.meter(), sent), distortion.noise()))
                        .toList());
        PowerLimits kept = new PowerLimits(
                limits.budgets(),
                rows.stream()
                        .map(row -> new PowerLimits.Row(row.name(), within(row.meter(), sent), row.bound()))
                        .toList());
        return Optional.of(halved(new ReducedModel(
                reduced, kept, program, proper, sent, Collections.nCopies(model.users(), 1), whitening.precision())));
    }

    /** Returns boxes that hold, for each point of one of this reduction's models, a point with its rates and powers. */
    public List<Box> boxesToSearch(ReducedModel reduced) {
        List<Box> boxes = new ArrayList<>(reduced.rootBoxes());
        // With a free phase, any one Q can be turned until it is diagonal. The most disturbed one gains most.
        users().filter(k -> boxes.get(k).size() == 2)
                .max(Comparator.comparingDouble(k -> boxes.get(k).high(0, 0)))
                .filter(k -> !proper && Phase.isFree(model, limits, whitening.maps()))
                .ifPresent(k -> boxes.set(k, boxes.get(k).below(1, 0, 0).above(1, 0, 0)));
        return boxes;
    }

    private Optional<RealMatrix> sendingBasis(int i, Detail detail, List<PowerMeter> meters, int most) {
        Stream<RealMatrix> heard = users().filter(k -> isHeard(k, i, detail)).map(k -> whitened(k, i));
        Stream<RealMatrix> metered = meters.stream().flatMap(meter -> Taps.of(model, meter, i).directions().stream());
        return Span.of(Stream.concat(heard, metered), model.channel(i, i).columns(), proper, most);
    }

    /** Whitens, and puts the direction of the most interference first, which keeps the slopes of Q small. */
    private Optional<RealMatrix> receivingMap(int k, Detail detail, List<Distortion> distortions, int most) {
        RealMatrix white = whitening.maps().get(k);
        Stream<RealMatrix> arriving = Stream.concat(
                users().filter(i -> isHeard(k, i, detail))
                        .map(i -> whitened(k, i).transpose()),
                distortions.stream()
                        .flatMap(distortion ->
                                Stream.ofNullable(distortion.noise().get(k)))
                        .map(white::congruence));
        return Span.of(arriving, white.rows(), false, most).map(basis -> {
            RealMatrix map = basis.transpose().times(white);
            RealMatrix negated = RealMatrix.zeros(map.rows(), map.rows());
            for (int i : users().filter(i -> i != k && isHeard(k, i, detail)).toList()) {
                negated = negated.plus(-limits.budgetOf(i).power(), RealMatrix.gram(map.times(model.channel(k, i))));
            }
            return Spectrum.of(negated).vectors().transpose().times(map);
        });
    }

    /** Keeps one of a receiver's two dimensions if Q and S are always multiples of I, as with ideal proper signals. */
    private ReducedModel halved(ReducedModel whole) {
        List<Integer> copies = each(k -> isRound(whole, k) ? 2 : 1);
        List<RealMatrix> maps = each(k -> copies.get(k) == 2
                ? RealMatrix.of(new double[][] {{1, 0}})
                : RealMatrix.identity(whole.receiveSize(k)));
        return whole.with(
                seenThrough(maps, whole.channels().channels(), whole.channels().distortions()), copies);
    }

    private static boolean isRound(ReducedModel model, int k) {
        RealMatrix none = RealMatrix.zeros(2, 2);
        // Four such errors, two in Q and two in S, stay within half of what a proof allows for the model.
        double negligible = model.precision() * model.strength(k) / 8;
        return model.receiveSize(k) == 2
                && Stream.of(RealMatrix.diagonal(1, -1), RealMatrix.of(new double[][] {{0, 1}, {1, 0}}))
                        .flatMap(skew -> Stream.of(skew, skew.times(-1)))
                        .allMatch(skew -> model.reach(k, skew, none) + model.reach(k, none, skew) <= negligible);
    }

    /** Returns the form behind maps that leave the noise I. */
    private RealModel seenThrough(
            List<RealMatrix> maps, List<List<RealMatrix>> channels, List<Distortion> distortions) {
        return new RealModel(
                each(k -> channels.get(k).stream().map(maps.get(k)::times).toList()),
                each(k -> RealMatrix.identity(maps.get(k).rows())),
                distortions.stream()
                        .map(distortion -> {
                            SortedMap<Integer, RealMatrix> shapes = new TreeMap<>(distortion.noise());
                            shapes.replaceAll((k, shape) -> maps.get(k).congruence(shape));
                            return new Distortion(distortion.meter(), shapes);
                        })
                        .toList());
    }

    /** Returns the meter in the coordinates of the bases. */
    private PowerMeter within(PowerMeter meter, List<RealMatrix> bases) {
        return new PowerMeter(each(i -> Taps.of(model, meter, i).within(bases.get(i))));
    }

    /** Returns whether the link from user i to receiver k is kept. A user whose rate is in no row is best silent. */
    private boolean isHeard(int k, int i, Detail detail) {
        return i == k || (detail.interference && wanted.get(k) && wanted.get(i));
    }

    private Stream<Integer> users() {
        return IntStream.range(0, model.users()).boxed();
    }

    private RealMatrix whitened(int k, int i) {
        return whitening.maps().get(k).times(model.channel(k, i));
    }

    private <T> List<T> each(IntFunction<T> ofUser) {
        return IntStream.range(0, model.users()).mapToObj(ofUser).toList();
    }
}
