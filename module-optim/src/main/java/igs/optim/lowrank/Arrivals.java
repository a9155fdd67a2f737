package igs.optim.lowrank;

import igs.optim.kernel.Dense;
import java.util.Arrays;

/**
 * Some beams as they arrive, or weights on that.
 *
 * @param cross at {@code [k][output][beam]}, the beams of all users in turn, with zeros for receiver k's own
 * @param own at {@code [k][beam][output]}, the beams of user k at its own receiver
 * @param tapped at {@code [i][beam][tap]}, the outputs of the wide taps
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
record Arrivals(double[][][] cross, double[][][] own, double[][][] tapped) {
    /** Sends beams through the channels. */
    static Arrivals of(Beams beams, Links links, Team team) {
        int count = beams.count();
        int[] first = firstBeams(beams.of());
        int outputs = links.outputs();
        double[][] cross = Dense.matrix(outputs, count);
        double[][][] own = new double[links.users][][];
        double[][][] tapped = new double[links.users][][];
        team.each(links.users, links.work(count), i -> {
            double[][] sent = beams.of()[i];
            own[i] = new double[sent.length][];
            tapped[i] = new double[sent.length][];
            for (int c = 0; c < sent.length; c++) {
                double[] image = links.of(i).channel.times(sent[c]);
                own[i][c] = Arrays.copyOfRange(image, links.firstOutput[i], links.firstOutput[i + 1]);
                tapped[i][c] = Arrays.copyOfRange(image, outputs, image.length);
                Arrays.fill(image, links.firstOutput[i], links.firstOutput[i + 1], 0);
                int column = first[i] + c;
                for (int j = 0; j < outputs; j++) {
                    cross[j][column] = image[j];
                }
            }
        });
        double[][][] byReceiver = new double[links.users][][];
        for (int k = 0; k < links.users; k++) {
            byReceiver[k] = Arrays.copyOfRange(cross, links.firstOutput[k], links.firstOutput[k + 1]);
        }
        return new Arrivals(byReceiver, own, tapped);
    }

    /** Returns the transpose of the channels times these weights, user by user. */
    double[][][] pulledBack(Links links, Team team) {
        int[] first = firstBeams(own);
        double[][] rows = new double[links.outputs()][];
        for (int k = 0; k < links.users; k++) {
            System.arraycopy(cross[k], 0, rows, links.firstOutput[k], cross[k].length);
        }
        double[][][] beams = new double[links.users][][];
        team.each(links.users, links.work(first[links.users]), i -> {
            LinearMap channel = links.of(i).channel;
            double[] image = new double[channel.rows().length];
            beams[i] = new double[own[i].length][];
            for (int c = 0; c < own[i].length; c++) {
                int column = first[i] + c;
                for (int j = 0; j < rows.length; j++) {
                    image[j] = rows[j][column];
                }
                System.arraycopy(own[i][c], 0, image, links.firstOutput[i], own[i][c].length);
                System.arraycopy(tapped[i][c], 0, image, rows.length, tapped[i][c].length);
                beams[i][c] = channel.transposeTimes(image);
            }
        });
        return beams;
    }

    private static int[] firstBeams(double[][][] beams) {
        int[] first = new int[beams.length + 1];
        for (int i = 0; i < beams.length; i++) {
            first[i + 1] = first[i] + beams[i].length;
        }
        return first;
    }
}
