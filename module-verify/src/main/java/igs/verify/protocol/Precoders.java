package igs.verify.protocol;

import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.RealMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The precoders A with A Aᴴ = E[x xᴴ] that a request offers for proper signals. They are Cholesky factors: a Hermitian
 * root would hide a swap of A and Aᴴ, and orthogonal columns a stream that is taken for interference.
 */
final class Precoders {
    /** A variance below this share of the power is what round-off leaves of a stream that has been taken out. */
    private static final double LEFT_OVER = 1e-14;

    private Precoders() {}

    /** Returns one column per stream. A silent user gets zeros in as many columns as the others have at most. */
    static List<ComplexMatrix> of(List<RealMatrix> covariances) {
        List<List<ComplexMatrix>> streams = covariances.stream()
                .map(p -> streams(ComplexCovariance.ofReal(p).covariance()))
                .toList();
        int most = streams.stream().mapToInt(List::size).reduce(1, Math::max);
        return IntStream.range(0, streams.size())
                .mapToObj(k -> {
                    List<ComplexMatrix> own = streams.get(k);
                    int n = covariances.get(k).rows() / 2;
                    return own.isEmpty()
                            ? ComplexMatrix.ofReal(RealMatrix.zeros(n, Math.min(n, most)))
                            : new ComplexMatrix(
                                    RealMatrix.of(
                                            n,
                                            own.size(),
                                            (r, c) -> own.get(c).re().get(r, 0)),
                                    RealMatrix.of(
                                            n,
                                            own.size(),
                                            (r, c) -> own.get(c).im().get(r, 0)));
                })
                .toList();
    }

    private static List<ComplexMatrix> streams(ComplexMatrix covariance) {
        int n = covariance.rows();
        List<ComplexMatrix> columns = new ArrayList<>();
        ComplexMatrix rest = covariance;
        while (columns.size() < n) {
            RealMatrix re = rest.re();
            int pivot = IntStream.range(0, n).reduce(0, (a, b) -> re.get(b, b) > re.get(a, a) ? b : a);
            if (!(re.get(pivot, pivot) > LEFT_OVER * covariance.re().trace())) {
                break;
            }
            ComplexMatrix column = rest.times(ComplexMatrix.ofReal(RealMatrix.of(n, 1, (r, c) -> r == pivot ? 1 : 0)))
                    .times(1 / Math.sqrt(re.get(pivot, pivot)));
            columns.add(column);
            rest = rest.plus(column.times(column.adjoint()).times(-1));
        }
        return columns;
    }
}
