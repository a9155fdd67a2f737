package igs.model;

/**
 * The map y = A x + B x*.
 *
 * @param linear A
 * @param conjugate B, of the same shape
 */
public record WidelyLinearMap(ComplexMatrix linear, ComplexMatrix conjugate) {
    /** Checks that the parts have one shape. */
    public WidelyLinearMap {
        if (linear.rows() != conjugate.rows() || linear.columns() != conjugate.columns()) {
            throw new InvalidInputException(
                    "conjugate",
                    "is " + conjugate.re().shape() + ", expected " + linear.re().shape());
        }
    }

    /** Returns the one map whose real form is the given matrix, which has even numbers of rows and columns. */
    public static WidelyLinearMap ofReal(RealMatrix real) {
        if (real.rows() % 2 != 0 || real.columns() % 2 != 0) {
            throw new InvalidInputException("", "is " + real.shape() + ", expected even numbers of rows and columns");
        }
        int m = real.rows() / 2;
        int n = real.columns() / 2;
        return new WidelyLinearMap(
                new ComplexMatrix(
                        RealMatrix.of(m, n, (r, c) -> (real.get(r, c) + real.get(m + r, n + c)) / 2),
                        RealMatrix.of(m, n, (r, c) -> (real.get(m + r, c) - real.get(r, n + c)) / 2)),
                new ComplexMatrix(
                        RealMatrix.of(m, n, (r, c) -> (real.get(r, c) - real.get(m + r, n + c)) / 2),
                        RealMatrix.of(m, n, (r, c) -> (real.get(m + r, c) + real.get(r, n + c)) / 2)));
    }

    /** Returns the linear map y = A x. */
    public static WidelyLinearMap of(ComplexMatrix linear) {
        return new WidelyLinearMap(linear, ComplexMatrix.ofReal(RealMatrix.zeros(linear.rows(), linear.columns())));
    }

    /** Returns the real covariance of y for proper symbols x with E[x xᴴ] = I: what this precoder transmits. */
    public RealMatrix covariance() {
        return RealMatrix.gram(toReal().times(Math.sqrt(0.5)));
    }

    /** Returns the real form {@code [Re(A+B), -Im(A-B); Im(A+B), Re(A-B)]}, which acts on {@code [Re x; Im x]}. */
    public RealMatrix toReal() {
        RealMatrix[][] blocks = {
            {linear.re().plus(conjugate.re()), conjugate.im().minus(linear.im())},
            {linear.im().plus(conjugate.im()), linear.re().minus(conjugate.re())}
        };
        int m = linear.rows();
        int n = linear.columns();
        return RealMatrix.of(2 * m, 2 * n, (r, c) -> blocks[r / m][c / n].get(r % m, c % n));
    }
}
