package igs.model;

/**
 * A dense complex matrix.
 *
 * @param re the real part
 * @param im the imaginary part, of the same shape
 */
public record ComplexMatrix(RealMatrix re, RealMatrix im) {
    /** Checks that the parts have one shape. */
    public ComplexMatrix {
        if (re.rows() != im.rows() || re.columns() != im.columns()) {
            throw new InvalidInputException("im", "is " + im.shape() + ", expected " + re.shape() + " like re");
        }
    }

    /** Returns the matrix with no imaginary part. */
    public static ComplexMatrix ofReal(RealMatrix re) {
        return new ComplexMatrix(re, RealMatrix.zeros(re.rows(), re.columns()));
    }

    /** Returns the 1×1 matrix re + j·im. */
    public static ComplexMatrix scalar(double re, double im) {
        return new ComplexMatrix(RealMatrix.diagonal(re), RealMatrix.diagonal(im));
    }

    /** Returns the number of rows. */
    public int rows() {
        return re.rows();
    }

    /** Returns the number of columns. */
    public int columns() {
        return re.columns();
    }

    /** Returns the sum A + B. */
    public ComplexMatrix plus(ComplexMatrix other) {
        return new ComplexMatrix(re.plus(other.re), im.plus(other.im));
    }

    /** Returns the multiple cA. */
    public ComplexMatrix times(double factor) {
        return new ComplexMatrix(re.times(factor), im.times(factor));
    }

    /** Returns the product AB. */
    public ComplexMatrix times(ComplexMatrix other) {
        return new ComplexMatrix(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    /** Returns the entrywise conjugate A*. */
    public ComplexMatrix conjugate() {
        return new ComplexMatrix(re, im.times(-1));
    }

    /** Returns the conjugate transpose Aᴴ. */
    public ComplexMatrix adjoint() {
        return new ComplexMatrix(re.transpose(), im.transpose().times(-1));
    }

    /** Returns the real form {@code [Re A, -Im A; Im A, Re A]}, which acts on {@code [Re x; Im x]} as A does on x. */
    public RealMatrix lift() {
        return WidelyLinearMap.of(this).toReal();
    }
}
