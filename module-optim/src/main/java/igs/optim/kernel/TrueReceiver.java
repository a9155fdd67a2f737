package igs.optim.kernel;

/** One user's true rate. */
final class TrueReceiver extends Receiver {
    TrueReceiver(ScaledInstance scaled, int user) {
        super(scaled, user);
    }

    @Override
    void evaluate(Point point, double[] amplitudes) {
        receive(channel, point, amplitudes);
        double size = crossGram(interferenceFactor);
        if (Double.isNaN(Dense.factorIdentityPlus(interferenceFactor, antennas))) {
            rate = Double.NaN;
            return;
        }
        Dense.whiten(interferenceFactor, received, interference, ownFrom, ownTo, scratch);
        clear(totalFactor);
        Dense.addGram(totalFactor, interference, ownFrom, ownTo);
        double signal = diagonalSize(totalFactor);
        rate = BITS * Dense.factorIdentityPlus(totalFactor, antennas);
        roundOff = Math.ulp(1.0) * (signal + size * Math.min(1, signal));
    }

    @Override
    void whitenInterference() {
        Dense.whiten(interferenceFactor, received, interference, 0, columns, scratch);
    }
}
