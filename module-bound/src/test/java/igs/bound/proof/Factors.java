package igs.bound.proof;

import igs.model.RealMatrix;
import java.util.Random;

/** The pivots and slopes of Q = L D Lᵀ in one lower triangle, computed apart from the product's code. */
record Factors(RealMatrix numbers) {
    static Factors of(RealMatrix q) {
        int size = q.rows();
        double[][] f = new double[size][size];
        for (int j = 0; j < size; j++) {
            for (int c = 0; c <= j; c++) {
                double rest = q.get(j, c);
                for (int i = 0; i < c; i++) {
                    rest -= f[j][i] * f[c][i] * f[i][i];
                }
                f[j][c] = c == j ? rest : rest / f[c][c];
            }
        }
        return new Factors(RealMatrix.of(f));
    }

    /** Returns a random point of a box. Each number is at an end more often than not. */
    static Factors in(Box box, Random random) {
        return new Factors(RealMatrix.of(box.size(), box.size(), (j, c) -> {
            double share = Math.min(Math.max(random.nextDouble(-1, 2), 0), 1);
            return c > j ? 0 : box.low(j, c) + share * (box.high(j, c) - box.low(j, c));
        }));
    }

    /** Returns the box with these ends, each in the order of {@link Box#number}. */
    static Box box(double[] low, double[] high) {
        return new Box((int) Math.sqrt(2.0 * low.length), low, high);
    }

    RealMatrix matrix() {
        int size = numbers.rows();
        return RealMatrix.of(size, size, (j, c) -> j == c ? 1 : numbers.get(j, c))
                .congruence(RealMatrix.of(size, size, (j, c) -> j == c ? numbers.get(j, j) : 0));
    }

    /** Allows each number a relative error; a negative one asks for that much room. */
    boolean lieIn(Box box, double error) {
        for (int j = 0; j < box.size(); j++) {
            for (int c = 0; c <= j; c++) {
                double value = numbers.get(j, c);
                double room = error * (1 + Math.abs(value));
                if (!(value >= box.low(j, c) - room && value <= box.high(j, c) + room)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns a random part of a box that holds these factors, often on a face. */
    Box around(Box whole, double width, Random random) {
        Box box = whole;
        for (int j = 0; j < box.size(); j++) {
            for (int c = 0; c <= j; c++) {
                double value = numbers.get(j, c);
                double down = random.nextInt(3) == 0 ? 0 : width * random.nextDouble();
                double up = random.nextInt(3) == 0 ? 0 : width * random.nextDouble();
                box = box.above(j, c, j == c ? value / (1 + down) : value - down)
                        .below(j, c, j == c ? value * (1 + up) : value + up);
            }
        }
        return box;
    }
}
