package igs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sends complex samples through each stage in turn, with neither lemma and no real channel. Every independent source is
 * excited once in each of its directions, so the sum of the outputs' outer products is their exact covariance.
 */
record SampledChain(Network network, List<RealMatrix> factors) {
    private record Complex(double re, double im) {
        static Complex polar(double size, double degrees) {
            return new Complex(size * Math.cos(Math.toRadians(degrees)), size * Math.sin(Math.toRadians(degrees)));
        }

        Complex plus(Complex z) {
            return new Complex(re + z.re, im + z.im);
        }

        Complex times(Complex z) {
            return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
        }
    }

    /** Returns the covariance behind receiver k, with or without its own signal. Noises must be uncorrelated. */
    RealMatrix received(int k, boolean withSignal) {
        List<List<Complex>> signals = new ArrayList<>();
        List<List<Complex>> counted = new ArrayList<>();
        for (int b = 0; b < network.transmitters(); b++) {
            int from = b;
            List<List<Complex>> leaving = new ArrayList<>();
            for (int i = 0; i < network.users(); i++) {
                if (network.serving().get(i) == b) {
                    List<List<Complex>> own = samples(factors.get(i)).stream()
                            .map(x -> mix(network.tx().get(from), x))
                            .toList();
                    List<List<Complex>> arriving =
                            own.stream().map(x -> pass(k, from, x)).toList();
                    leaving.addAll(own);
                    signals.addAll(arriving);
                    counted.addAll(withSignal || i != k ? arriving : List.of());
                }
            }
            noise(network.tx().get(b), leaving).forEach(x -> counted.add(pass(k, from, x)));
        }
        Hardware rx = network.rx().get(k);
        counted.addAll(noise(rx, signals));
        int n = rx.antennas();
        List<List<Complex>> outputs = counted.stream().map(y -> mix(rx, y)).toList();
        return RealMatrix.of(
                2 * n,
                2 * n,
                (r, c) -> outputs.stream()
                        .mapToDouble(y -> part(y, r) * part(y, c))
                        .sum());
    }

    private static double part(List<Complex> y, int index) {
        return index < y.size() ? y.get(index).re : y.get(index - y.size()).im;
    }

    private static List<List<Complex>> samples(RealMatrix factor) {
        int n = factor.rows() / 2;
        return IntStream.range(0, factor.columns())
                .mapToObj(c -> IntStream.range(0, n)
                        .mapToObj(a -> new Complex(factor.get(a, c), factor.get(a + n, c)))
                        .toList())
                .toList();
    }

    private static List<List<Complex>> noise(Hardware hardware, List<List<Complex>> signals) {
        IntToDoubleFunction variance = a -> hardware.noise().re().get(a, a)
                + hardware.distortion().get(a)
                        * signals.stream()
                                .mapToDouble(x -> Math.pow(Math.hypot(x.get(a).re, x.get(a).im), 2))
                                .sum();
        int n = hardware.antennas();
        return samples(RealMatrix.of(
                2 * n, 2 * n, (r, c) -> r == c ? Math.sqrt(variance.applyAsDouble(r % n) / 2) : 0));
    }

    private List<Complex> pass(int k, int b, List<Complex> x) {
        ComplexMatrix h = network.channels().get(k).get(b);
        return IntStream.range(0, h.rows())
                .mapToObj(r -> IntStream.range(0, h.columns())
                        .mapToObj(c -> new Complex(h.re().get(r, c), h.im().get(r, c)).times(x.get(c)))
                        .reduce(new Complex(0, 0), Complex::plus))
                .toList();
    }

    private static List<Complex> mix(Hardware hardware, List<Complex> x) {
        return IntStream.range(0, x.size())
                .mapToObj(a -> mix(hardware, a, x.get(a)))
                .toList();
    }

    private static Complex mix(Hardware hardware, int antenna, Complex x) {
        if (hardware.iqimbal().isPresent()) {
            double gain = Math.pow(10, hardware.iqimbal().get().amplitudeDb().get(antenna) / 40);
            double phase = hardware.iqimbal().get().phaseDeg().get(antenna);
            return Complex.polar(gain * x.re, -phase / 2).plus(Complex.polar(x.im / gain, 90 + phase / 2));
        }
        double amplitude = hardware.amplitude().get(antenna);
        double phase = hardware.phaseDeg().get(antenna);
        Complex half = new Complex(0.5, 0);
        return half.plus(Complex.polar(amplitude / 2, phase))
                .times(x)
                .plus(half.plus(Complex.polar(-amplitude / 2, -phase)).times(new Complex(x.re, -x.im)));
    }
}
