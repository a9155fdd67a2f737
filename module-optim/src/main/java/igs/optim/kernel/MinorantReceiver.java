package igs.optim.kernel;

/** One user's minorant. It must be anchored before it is evaluated. */
final class MinorantReceiver extends Receiver {
    /** The channel, and the anchor's interference without the noise, behind the anchor's whitening. */
    private final double[][] anchoredChannel;

    private final double[][] anchorInterference;

    MinorantReceiver(ScaledInstance scaled, int user) {
        super(scaled, user);
        anchoredChannel = Dense.matrix(antennas, columns);
        anchorInterference = Dense.matrix(antennas, antennas);
    }

    /** Moves the anchor to a point, and leaves the minorant evaluated there, where it is the true rate. */
    void anchor(Point point, double[] amplitudes) {
        receive(channel, point, amplitudes);
        crossGram(interferenceFactor);
        if (Double.isNaN(Dense.factorIdentityPlus(interferenceFactor, antennas))) {
            rate = Double.NaN;
            return;
        }
        Dense.whiten(interferenceFactor, channel, anchoredChannel, 0, columns, scratch);
        Dense.whiten(interferenceFactor, received, received, 0, columns, scratch);
        clear(totalFactor);
        addSignal(0, crossGram(anchorInterference));
    }

    @Override
    void evaluate(Point point, double[] amplitudes) {
        receive(anchoredChannel, point, amplitudes);
        double size = crossGram(totalFactor);
        double tangent = 0;
        for (int r = 0; r < antennas; r++) {
            for (int c = 0; c <= r; c++) {
                totalFactor[r][c] -= anchorInterference[r][c];
            }
            tangent += totalFactor[r][r];
        }
        addSignal(tangent, size);
    }

    @Override
    void whitenInterference() {
        for (int r = 0; r < antennas; r++) {
            System.arraycopy(received[r], 0, interference[r], 0, columns);
        }
    }

    /** Adds the user's own streams to the change of Q that {@link #totalFactor} holds, and sets the rate. */
    private void addSignal(double tangent, double size) {
        Dense.addGram(totalFactor, received, ownFrom, ownTo);
        roundOff = Math.ulp(1.0) * (diagonalSize(totalFactor) + size);
        rate = BITS * (Dense.factorIdentityPlus(totalFactor, antennas) - tangent);
    }
}
