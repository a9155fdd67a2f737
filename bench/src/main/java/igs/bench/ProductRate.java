package igs.bench;

import igs.optim.kernel.Dense;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The rate of the solver's main product, a combination of a matrix's rows, in a JVM with or without vectorisation. */
final class ProductRate {
    /** Rows and their length: the channels of 8 users 2×32, of 7 users 4×64, and of a 256-antenna downlink with EVM. */
    static final List<List<Integer>> SHAPES = List.of(List.of(32, 32), List.of(56, 56), List.of(64, 512));

    private static final int MULTIPLY_ADDS = 100_000_000;
    private static final int ROUNDS = 6;

    private ProductRate() {}

    /** Returns the multiply-adds in a second for each shape. */
    static double[] measure(boolean vectorised) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        vectorised ? "-XX:+UseSuperWord" : "-XX:-UseSuperWord",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ProductRate.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            return lines.lines().mapToDouble(Double::parseDouble).toArray();
        }
    }

    public static void main(String[] args) {
        double[] rates = new double[SHAPES.size()];
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.setAll(
                    rates,
                    s -> Math.max(
                            rates[s], rate(SHAPES.get(s).get(0), SHAPES.get(s).get(1))));
        }
        Arrays.stream(rates).forEach(System.out::println);
    }

    private static double rate(int rows, int length) {
        double[][] matrix = Dense.matrix(rows, length);
        double[] weights = new double[rows];
        double[] out = new double[length];
        int products = MULTIPLY_ADDS / (rows * length);
        long began = System.nanoTime();
        for (int n = 0; n < products; n++) {
            Dense.addCombination(out, weights, matrix, rows, 0, length);
        }
        return (double) products * rows * length / Timing.since(began);
    }
}
