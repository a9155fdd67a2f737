package igs.optim.lowrank;

/**
 * A point, or a direction at one. At a point, the beams of a budget and its spare amplitude have length 1 together,
 * which turns the budget into a sphere and leaves it no multiplier to search for.
 *
 * @param of each user's beams; none for a silent user
 * @param spare for each budget, the square root of the share that is not used
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
record Beams(double[][][] of, double[] spare) {
    int count() {
        int count = 0;
        for (double[][] beams : of) {
            count += beams.length;
        }
        return count;
    }

    double dot(Beams other) {
        double sum = Products.dot(spare, other.spare);
        for (int i = 0; i < of.length; i++) {
            sum += Products.inner(of[i], other.of[i]);
        }
        return sum;
    }

    /** Returns each budget's part of the dot product. */
    double[] dots(Beams other, Links links) {
        double[] sums = new double[spare.length];
        for (int b = 0; b < sums.length; b++) {
            sums[b] = spare[b] * other.spare[b];
        }
        for (int i = 0; i < of.length; i++) {
            sums[links.of(i).budget] += Products.inner(of[i], other.of[i]);
        }
        return sums;
    }

    /** Returns c times this, plus d times the other. */
    Beams sum(double c, double d, Beams other) {
        double[][][] sum = new double[of.length][][];
        for (int i = 0; i < of.length; i++) {
            sum[i] = Products.sum(c, of[i], d, other.of[i]);
        }
        double[] rest = Products.scaled(c, spare);
        Products.add(rest, d, other.spare);
        return new Beams(sum, rest);
    }

    Beams plus(double d, Beams other) {
        return sum(1, d, other);
    }

    Beams times(double c) {
        return sum(c, 0, this);
    }

    /** Returns c times this plus the other, whose part in each budget has a factor of its own. */
    Beams sum(double c, double[] factors, Beams other, Links links) {
        double[][][] sum = new double[of.length][][];
        for (int i = 0; i < of.length; i++) {
            sum[i] = Products.sum(c, of[i], factors[links.of(i).budget], other.of[i]);
        }
        double[] rest = new double[spare.length];
        for (int b = 0; b < rest.length; b++) {
            rest[b] = c * spare[b] + factors[b] * other.spare[b];
        }
        return new Beams(sum, rest);
    }

    /** Returns the nearest point on the spheres. A budget that has nothing is all spare. */
    Beams normalized(Links links) {
        double[] squares = dots(this, links);
        double[] factors = new double[squares.length];
        for (int b = 0; b < factors.length; b++) {
            factors[b] = squares[b] > 0 ? 1 / Math.sqrt(squares[b]) : 0;
        }
        Beams point = sum(0, factors, this, links);
        for (int b = 0; b < factors.length; b++) {
            point.spare[b] = squares[b] > 0 ? Math.abs(point.spare[b]) : 1;
        }
        return point;
    }
}
