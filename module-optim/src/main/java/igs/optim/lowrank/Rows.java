package igs.optim.lowrank;

import igs.model.LinearForm;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.Ratio;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A program's rows that are not absent, and the further limits, as arrays.
 *
 * @param floorSizes the unit in which each floor's slack is measured
 * @param firstLimit the meter of the first limit
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
record Rows(
        Form[] numerators, Form[] denominators, Form[] floors, double[] floorSizes, double[] bounds, int firstLimit) {
    /**
     * A linear form by its terms that are not zero; most rows are about one user.
     *
     * @param place the row's place in the program
     */
    record Form(int place, int[] users, double[] rateWeights, double[] powerWeights, double constant) {
        static Form of(int place, LinearForm form) {
            List<Double> w = form.rateWeights();
            List<Double> c = form.powerWeights();
            int[] users = IntStream.range(0, form.users())
                    .filter(k -> w.get(k) != 0 || c.get(k) != 0)
                    .toArray();
            return new Form(
                    place,
                    users,
                    IntStream.of(users).mapToDouble(w::get).toArray(),
                    IntStream.of(users).mapToDouble(c::get).toArray(),
                    form.constant());
        }

        double at(Readings readings) {
            return constant + change(readings);
        }

        double change(Readings change) {
            double sum = 0;
            for (int n = 0; n < users.length; n++) {
                sum += rateWeights[n] * change.rates()[users[n]] + powerWeights[n] * change.powers()[users[n]];
            }
            return sum;
        }

        /** Returns the size of the terms before they cancel. */
        double size(Readings readings) {
            double sum = Math.abs(constant);
            for (int n = 0; n < users.length; n++) {
                sum += rateWeights[n] * readings.rates()[users[n]]
                        + Math.abs(powerWeights[n]) * readings.powers()[users[n]];
            }
            return sum;
        }

        /** Returns the constant's size, or without one that of the other terms at a start. */
        private double unit(Readings start) {
            double size = constant != 0 ? Math.abs(constant) : size(start);
            return size > 0 ? size : 1;
        }

        /** Adds a multiple of the weights to {@code prices}. */
        void addTo(Readings prices, double factor) {
            for (int n = 0; n < users.length; n++) {
                prices.rates()[users[n]] += factor * rateWeights[n];
                prices.powers()[users[n]] += factor * powerWeights[n];
            }
        }
    }

    static Rows of(Program program, PowerLimits limits, Readings start) {
        List<Ratio> ratios = program.objective();
        List<LinearForm> floors = program.constraints();
        int[] present = IntStream.range(0, ratios.size())
                .filter(j -> !ratios.get(j).isAbsent())
                .toArray();
        Form[] forms = IntStream.range(0, floors.size())
                .filter(j -> !floors.get(j).isZero())
                .mapToObj(j -> Form.of(j, floors.get(j)))
                .toArray(Form[]::new);
        return new Rows(
                IntStream.of(present)
                        .mapToObj(j -> Form.of(j, ratios.get(j).numerator()))
                        .toArray(Form[]::new),
                IntStream.of(present)
                        .mapToObj(j -> Form.of(j, ratios.get(j).denominator()))
                        .toArray(Form[]::new),
                forms,
                Arrays.stream(forms).mapToDouble(form -> form.unit(start)).toArray(),
                limits.rows().stream().mapToDouble(PowerLimits.Row::bound).toArray(),
                start.meters().length - limits.rows().size());
    }

    /** Returns the number of floors and limits. */
    int constraints() {
        return floors.length + bounds.length;
    }

    /** Returns whether several rows compete for weight, so that a user's may all but vanish. */
    boolean hasRivals() {
        return numerators.length + floors.length > 1;
    }

    /** Returns whether power lowers a ratio. */
    boolean countsPower() {
        return Arrays.stream(denominators).anyMatch(form -> form.users.length > 0);
    }

    /** Returns the least ratio. */
    double value(Readings at) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < numerators.length; j++) {
            least = Math.min(least, numerators[j].at(at) / denominators[j].at(at));
        }
        return least;
    }

    /** Returns the size of the ratios' terms, in the mean with some weights, or 1 if they all vanish. */
    double size(double[] weights, Readings at) {
        double size = 0;
        for (int j = 0; j < weights.length; j++) {
            size += weights[j] * numerators[j].size(at) / denominators[j].at(at);
        }
        return size > 0 ? size : 1;
    }

    /** Returns whether the floors hold even once the powers are scaled down to the limits, which costs a rate less. */
    boolean meetsFloors(Readings at) {
        double loss = 1 - 1 / overload(at);
        for (Form floor : floors) {
            if (!(floor.at(at) >= loss * floor.size(at))) {
                return false;
            }
        }
        return true;
    }

    /** Returns about the objective that a point keeps within the limits, or −∞ if it misses a floor. */
    double worth(Readings at) {
        return meetsFloors(at) ? value(at) / overload(at) : Double.NEGATIVE_INFINITY;
    }

    /** Returns the greatest share of a further limit that is used, or 1 if that is more. */
    private double overload(Readings readings) {
        double load = 1;
        for (int l = 0; l < bounds.length; l++) {
            load = Math.max(load, readings.meters()[firstLimit + l] / bounds[l]);
        }
        return load;
    }
}
