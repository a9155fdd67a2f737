package igs.optim.lowrank;

import igs.model.PowerMeter;
import igs.model.PowerMeter.Tap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the meters read the beams of one transmitter. A tap on a single antenna is kept as a 2×2 form; any other is one
 * more row of the channel.
 *
 * @param forms the taps on single antennas
 * @param wide the other taps, over all antennas
 * @param wideMeters the meter that each of those belongs to
 * @param traceWeights for each meter, the multiple of the whole power that it reads beside; zero unless it reads
 *     nothing else
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
record Taps(Form[] forms, double[][] wide, int[] wideMeters, double[] traceWeights) {
    /** The part xx·Re² + 2 xy·Re·Im + yy·Im² of a meter's reading, for the antenna whose Re has this coordinate. */
    record Form(int meter, int coordinate, double xx, double xy, double yy) {}

    static Taps of(List<PowerMeter> meters, int user, int antennas, double budget, boolean proper) {
        List<Form> forms = new ArrayList<>();
        List<double[]> wide = new ArrayList<>();
        List<Integer> wideMeters = new ArrayList<>();
        double[] traceWeights = new double[meters.size()];
        for (int s = 0; s < meters.size(); s++) {
            List<Tap> taps = meters.get(s).taps().get(user);
            if (isTrace(taps, 2 * antennas)) {
                traceWeights[s] = budget * taps.get(0).weight(0) * taps.get(0).weight(0);
                continue;
            }
            for (Tap tap : taps) {
                if (tap.size() > 2 || (tap.size() == 2 && tap.index(0) % antennas != tap.index(1) % antennas)) {
                    wide.add(row(tap, antennas, Math.sqrt(budget)));
                    wideMeters.add(s);
                } else if (tap.size() > 0) {
                    merge(forms, form(s, tap, antennas, budget, proper));
                }
            }
        }
        return new Taps(
                forms.toArray(Form[]::new),
                wide.toArray(double[][]::new),
                wideMeters.stream().mapToInt(s -> s).toArray(),
                traceWeights);
    }

    /** Returns the coordinate of an entry of the model's real vector [Re x; Im x]. */
    static int coordinate(int entry, int antennas) {
        return entry < antennas ? 2 * entry : 2 * (entry - antennas) + 1;
    }

    /** Returns the meters that read this transmitter, some of them more than once. */
    IntStream meters() {
        return IntStream.concat(
                IntStream.concat(Arrays.stream(forms).mapToInt(Form::meter), Arrays.stream(wideMeters)),
                IntStream.range(0, traceWeights.length).filter(s -> traceWeights[s] > 0));
    }

    /** Adds Σ_c f_cᵀ A_s v_c to each meter s, given the outputs of the wide taps for the beams f and v. */
    void read(double[][] f, double[][] v, double[][] wideF, double[][] wideV, double[] meters) {
        for (int c = 0; c < f.length; c++) {
            double[] p = f[c];
            double[] q = v[c];
            for (Form form : forms) {
                int x = form.coordinate;
                meters[form.meter] +=
                        p[x] * (form.xx * q[x] + form.xy * q[x + 1]) + p[x + 1] * (form.xy * q[x] + form.yy * q[x + 1]);
            }
            for (int t = 0; t < wide.length; t++) {
                meters[wideMeters[t]] += wideF[c][t] * wideV[c][t];
            }
        }
        if (meters.length > 0) {
            Products.add(meters, Products.inner(f, v), traceWeights);
        }
    }

    /** Returns Σ_s price_s A_s without the wide taps, as its diagonal and each entry's coupling to its partner. */
    double[][] priced(double[] prices, int size) {
        double[] diagonal = new double[size];
        double[] coupling = new double[forms.length == 0 ? 0 : size];
        Arrays.fill(diagonal, Products.dot(prices, traceWeights));
        for (Form form : forms) {
            diagonal[form.coordinate] += prices[form.meter] * form.xx;
            diagonal[form.coordinate + 1] += prices[form.meter] * form.yy;
            coupling[form.coordinate] += prices[form.meter] * form.xy;
            coupling[form.coordinate + 1] = coupling[form.coordinate];
        }
        return new double[][] {diagonal, coupling};
    }

    /** Such a meter looks the same in every basis, so it does not keep the beams from the span of the channels. */
    private static boolean isTrace(List<Tap> taps, int size) {
        if (taps.size() != size) {
            return false;
        }
        for (int n = 0; n < size; n++) {
            Tap tap = taps.get(n);
            if (tap.size() != 1
                    || tap.index(0) != n
                    || tap.weight(0) != taps.get(0).weight(0)) {
                return false;
            }
        }
        return true;
    }

    private static double[] row(Tap tap, int antennas, double amplitude) {
        double[] row = new double[2 * antennas];
        for (int n = 0; n < tap.size(); n++) {
            row[coordinate(tap.index(n), antennas)] = amplitude * tap.weight(n);
        }
        return row;
    }

    private static Form form(int meter, Tap tap, int antennas, double budget, boolean proper) {
        double[] parts = new double[2];
        for (int n = 0; n < tap.size(); n++) {
            parts[tap.index(n) / antennas] = tap.weight(n);
        }
        double xx = budget * parts[0] * parts[0];
        double yy = budget * parts[1] * parts[1];
        int coordinate = 2 * (tap.index(0) % antennas);
        return proper
                ? new Form(meter, coordinate, (xx + yy) / 2, 0, (xx + yy) / 2)
                : new Form(meter, coordinate, xx, budget * parts[0] * parts[1], yy);
    }

    private static void merge(List<Form> forms, Form next) {
        Form last = forms.isEmpty() ? null : forms.get(forms.size() - 1);
        if (last != null && last.meter == next.meter && last.coordinate == next.coordinate) {
            forms.set(
                    forms.size() - 1,
                    new Form(next.meter, next.coordinate, last.xx + next.xx, last.xy + next.xy, last.yy + next.yy));
        } else {
            forms.add(next);
        }
    }
}
