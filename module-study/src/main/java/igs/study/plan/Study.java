package igs.study.plan;

import igs.io.array.ArraySelection;
import igs.model.InvalidInputException;
import igs.model.Method;
import igs.model.Objective;
import igs.optim.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A Monte Carlo study.
 *
 * @param presentation what changes the plots only
 * @param channels the user's channel file; empty for Rayleigh draws
 * @param draws the number of channel draws
 * @param seed names the Rayleigh draws
 * @param objective what is maximised
 * @param fixed the factors that stay the same at every point: one value, or one per user
 * @param grid what is varied
 * @param stopping when a solve ends
 */
public record Study(
        Presentation presentation,
        Optional<Channels> channels,
        int draws,
        long seed,
        Objective objective,
        Map<Factor, List<Double>> fixed,
        Grid grid,
        Stopping stopping) {
    /** The plots' title, which may be empty, and whether the means and the gains are drawn. */
    public record Presentation(String title, boolean means, boolean gains) {}

    /** A channel file, named relative to the study file, and how to read it if it is an array file. */
    public record Channels(String file, ArraySelection selection) {}

    /** The solver's {@link Settings} that a study may change; an empty one keeps the method's default. */
    public record Stopping(OptionalInt iterations, double tolerance, OptionalInt starts, OptionalDouble effort) {
        /** Returns the settings for one method. */
        public Settings settings(Method method) {
            Settings settings = Settings.defaults().withMethod(method).withTolerance(tolerance);
            settings = iterations.isPresent() ? settings.withIterations(iterations.getAsInt()) : settings;
            settings = effort.isPresent() ? settings.withEffort(effort.getAsDouble()) : settings;
            return starts.isPresent() ? settings.withStarts(starts.getAsInt()) : settings;
        }
    }

    /** Checks that nothing is set twice, and that Rayleigh draws have a size. */
    public Study {
        if (draws < 1) {
            throw new InvalidInputException("draws", "is " + draws + ", expected a whole number >= 1");
        }
        Map<Factor, List<Double>> ordered = new EnumMap<>(Factor.class);
        ordered.putAll(fixed);
        fixed = Collections.unmodifiableMap(ordered);
        List<Factor> set = new ArrayList<>(fixed.keySet());
        for (Grid.Axis axis : grid.axes()) {
            if (fixed.containsKey(axis.factor())) {
                throw new InvalidInputException(
                        axis.factor().key(), "is both fixed and varied, expected one of the two");
            }
            set.add(axis.factor());
        }
        checkClashes(set);
        if (channels.isEmpty()) {
            checkSize(set);
        }
        var unused = stopping.settings(Method.MM);
    }

    /** Returns what is averaged. */
    public Quantity quantity() {
        return Quantity.of(objective, fixed.keySet());
    }

    /** Returns the network and problem at one point, but for the channels. */
    public Setup setup(int point) {
        Map<Factor, List<Double>> values = new EnumMap<>(Factor.class);
        values.putAll(fixed);
        List<Double> coordinates = grid.coordinates(point);
        for (int n = 0; n < coordinates.size(); n++) {
            values.put(grid.axes().get(n).factor(), List.of(coordinates.get(n)));
        }
        return Setup.of(objective, values);
    }

    /** Returns the study with another number of draws and other methods. */
    public Study with(int otherDraws, List<Method> methods) {
        Grid other = new Grid(grid.axes(), methods, grid.schemes());
        return new Study(presentation, channels, otherDraws, seed, objective, fixed, other, stopping);
    }

    private static void checkClashes(List<Factor> set) {
        for (int i = 0; i < set.size(); i++) {
            for (Factor earlier : set.subList(0, i)) {
                if (earlier.clashesWith(set.get(i))) {
                    throw new InvalidInputException(
                            set.get(i).key(), "is given with " + earlier.key() + ", expected one of the two");
                }
            }
        }
    }

    private static void checkSize(List<Factor> set) {
        for (Factor size : List.of(Factor.USERS, Factor.TX_ANTENNAS, Factor.RX_ANTENNAS)) {
            if (set.stream().noneMatch(size::clashesWith)) {
                throw new InvalidInputException(
                        size.key(),
                        "is missing; Rayleigh draws need users, and antennas or both txAntennas and rxAntennas");
            }
        }
    }
}
