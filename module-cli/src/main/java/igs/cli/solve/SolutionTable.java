package igs.cli.solve;

import igs.model.ComplexCovariance;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Solutions as text for people. */
final class SolutionTable {
    /** Stands above the {@linkplain #row(long, SolveResult) rows of a batch}. */
    static final String BATCH_HEADING =
            format("%8s  %-17s  %12s  %8s  %s", "scenario", "status", "value", "gap", "rates");

    /** The relative difference that six digits show. */
    private static final double VISIBLE = 1e-6;

    /** An interior-point method ends a little inside a limit that binds. */
    private static final double FULL = 0.999;

    private SolutionTable() {}

    /** Prints one solution in full. */
    static void print(Scenario scenario, Solution solution, PrintWriter out) {
        Problem problem = scenario.problem();
        Network network = scenario.network();
        printUsers(scenario, solution, out);
        out.println();
        if (!network.isPaired() || !network.antennaPower().isEmpty()) {
            printTransmitters(network, solution, out);
            out.println();
        }
        double total = Arrays.stream(array(solution.powers())).sum();
        network.totalPower().ifPresent(limit -> out.println(format("power      %.6g of %.6g in total", total, limit)));
        out.println("objective  " + problem.objective().key() + " = " + value(problem, solution)
                + (solution.status().isFeasible() ? "" : ", at a point that misses a floor"));
        out.println("signaling  " + solution.signaling().key()
                + (solution.signaling() == Signaling.I_PGS
                        ? " (status and gap are those of the design on ideal I/Q)"
                        : ""));
        out.println("method     " + solution.method().key() + " (" + effort(solution) + ")");
        out.println("status     " + solution.status().key()
                + (solution.message().isEmpty() ? "" : ": " + solution.message()));
        out.println("gap        " + gap(solution.gap()));
        if (solution.signaling() == Signaling.I_PGS && solution.status().isFeasible()) {
            printMissedFloors(problem, solution, out);
        }
    }

    /** Returns the row of the scenario with a number, counted from 1. */
    static String row(long number, SolveResult outcome) {
        if (outcome instanceof SolveResult.Solved solved) {
            Solution solution = solved.solution();
            String rates =
                    solution.rates().stream().map(rate -> format("%.4f", rate)).collect(Collectors.joining(" "));
            return format(
                    "%8d  %-17s  %12.6g  %8s  %s",
                    number, solution.status().key(), solution.value(), gap(solution.gap()), rates);
        }
        return format("%8d  %s", number, outcome.status().key());
    }

    private static void printUsers(Scenario scenario, Solution solution, PrintWriter out) {
        Problem problem = scenario.problem();
        boolean shared = !scenario.network().isPaired();
        boolean efficiency = problem.objective().isEnergyEfficiency();
        double[] rates = array(solution.rates());
        double[] powers = array(solution.powers());
        double[] efficiencies = problem.energyEfficiencies(rates, powers);
        out.println(format("%4s  %14s  %12s  %11s", "user", "rate (bit/use)", "power", "impropriety")
                + (efficiency ? format("  %18s", "EE (bit/use/power)") : "")
                + (shared ? "  transmitter" : ""));
        for (int k = 0; k < rates.length; k++) {
            out.println(format(
                            "%4d  %14.6g  %12.6g  %11.4f",
                            k + 1,
                            rates[k],
                            powers[k],
                            ComplexCovariance.impropriety(solution.covariances().get(k)))
                    + (efficiency ? format("  %18.6g", efficiencies[k]) : "")
                    + (shared ? format("  %11d", scenario.network().serving().get(k) + 1) : ""));
        }
    }

    private static void printTransmitters(Network network, Solution solution, PrintWriter out) {
        boolean limited = !network.antennaPower().isEmpty();
        List<Double> powers = solution.powers();
        out.println(format("%11s  %5s  %12s  %12s", "transmitter", "users", "power", "budget")
                + (limited ? "  antennas at their limit" : ""));
        for (int b = 0; b < network.transmitters(); b++) {
            int transmitter = b;
            int[] users = IntStream.range(0, network.users())
                    .filter(k -> network.serving().get(k) == transmitter)
                    .toArray();
            double power = Arrays.stream(users).mapToDouble(powers::get).sum();
            out.println(format(
                            "%11d  %5d  %12.6g  %12.6g",
                            b + 1, users.length, power, network.power().get(b))
                    + (limited
                            ? format(
                                    "  %23s",
                                    fullAntennas(network.antennaPower().get(b), users, solution))
                            : ""));
        }
    }

    private static String fullAntennas(List<Double> limits, int[] users, Solution solution) {
        int antennas = limits.size();
        long full = IntStream.range(0, antennas)
                .filter(n -> Arrays.stream(users)
                                .mapToObj(solution.covariances()::get)
                                .mapToDouble(p -> p.get(n, n) + p.get(n + antennas, n + antennas))
                                .sum()
                        >= FULL * limits.get(n))
                .count();
        return full + " of " + antennas;
    }

    private static void printMissedFloors(Problem problem, Solution solution, PrintWriter out) {
        for (int k = 0; k < problem.users(); k++) {
            double floor = problem.minRate().get(k);
            if (solution.rates().get(k) < floor * (1 - VISIBLE)) {
                out.println(format("note       user %d misses its floor of %.6g on the true hardware", k + 1, floor));
            }
        }
    }

    private static String value(Problem problem, Solution solution) {
        Objective objective = problem.objective();
        String value =
                format("%.6g", solution.value()) + (objective.isEnergyEfficiency() ? " bit/use/power" : " bit/use");
        boolean equalShares =
                objective.isProfile() && problem.profile().stream().distinct().count() == 1;
        return equalShares && problem.users() > 1
                ? value + format(" (%.6g per user)", solution.value() / problem.users())
                : value;
    }

    private static String effort(Solution solution) {
        Solution.Effort effort = solution.effort();
        String steps = effort.newtonSteps() + " Newton steps";
        if (solution.method() == Method.BEST && solution.status().isFeasible()) {
            return effort.startsAtValue() + " of " + effort.starts() + " starts reached this value, " + steps;
        }
        return effort.iterations() > 0 ? effort.iterations() + " MM iterations, " + steps : steps;
    }

    /** Returns a gap, or a dash where there is none. */
    static String gap(double gap) {
        return Double.isNaN(gap) ? "-" : format("%.1e", gap);
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the product.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
