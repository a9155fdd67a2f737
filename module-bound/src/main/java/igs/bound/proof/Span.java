package igs.bound.proof;

import igs.model.RealMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Orthonormal bases of the space that the rows of some matrices span. */
final class Span {
    /** A unit vector with less than this left outside a span lies in it, within the precision of a proof. */
    private static final double NEGLIGIBLE = 1e-13;

    private Span() {}

    /**
     * Returns a basis, as at least one column; nothing if it has more than {@code most}. If {@code proper}, the basis
     * is [V, JV], so that a proper matrix keeps its pattern in it.
     */
    static Optional<RealMatrix> of(Stream<RealMatrix> matrices, int size, boolean proper, int most) {
        List<double[]> basis = new ArrayList<>();
        Iterator<double[]> each =
                matrices.flatMap(rows -> Stream.of(rows.toArray())).iterator();
        while (basis.size() < size && each.hasNext()) {
            extend(basis, each.next(), proper);
            if (basis.size() > most) {
                return Optional.empty();
            }
        }
        if (basis.size() == size) {
            return Optional.of(RealMatrix.identity(size));
        }
        if (basis.isEmpty()) {
            double[] first = new double[size];
            first[0] = 1;
            extend(basis, first, proper);
        }
        int half = basis.size() / 2;
        return Optional.of(RealMatrix.of(
                size, basis.size(), (r, c) -> basis.get(proper ? 2 * (c % half) + c / half : c)[r]));
    }

    private static void extend(List<double[]> basis, double[] vector, boolean proper) {
        double largest = Arrays.stream(vector).map(Math::abs).max().orElseThrow();
        if (largest == 0) {
            return;
        }
        // Squares of the entries as they are might underflow.
        double[] rest = Arrays.stream(vector).map(entry -> entry / largest).toArray();
        normalize(rest);
        double left = 1;
        // The second pass removes what cancellation left of the first.
        for (int pass = 0; pass < 2 && left > NEGLIGIBLE; pass++) {
            for (double[] known : basis) {
                double overlap = dot(known, rest);
                Arrays.setAll(rest, r -> rest[r] - overlap * known[r]);
            }
            left *= normalize(rest);
        }
        if (left > NEGLIGIBLE) {
            basis.add(rest);
            if (proper) {
                int half = rest.length / 2;
                double[] turned = new double[rest.length];
                Arrays.setAll(turned, r -> r < half ? -rest[r + half] : rest[r - half]);
                basis.add(turned);
            }
        }
    }

    private static double normalize(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        Arrays.setAll(vector, r -> vector[r] / length);
        return length;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int r = 0; r < a.length; r++) {
            sum += a[r] * b[r];
        }
        return sum;
    }
}
