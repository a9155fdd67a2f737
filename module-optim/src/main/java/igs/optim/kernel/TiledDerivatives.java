package igs.optim.kernel;

import java.util.Arrays;

/** The {@link Derivatives} for any size, from {@link Tiles}. */
final class TiledDerivatives implements Derivatives {
    private final Basis basis;
    private final Tiles tiles;

    /** The distance between the rows of V. It leaves room for a tile that starts at any stream. */
    private final int stride;

    /** For each receiver, the rows of V for S and then those for Q, with the signs that they have in the rate. */
    private final double[][] streams;

    private final double[][] signs;

    /** One user's rows of every M, by row, group of columns, M and column. */
    private final double[] couplings;

    private final double[] ones;
    private final double[] blocks;

    TiledDerivatives(Basis basis, int[] antennas) {
        this.basis = basis;
        tiles = new Tiles(basis);
        stride = Tiles.SIDE * (tiles.groups + 1);
        streams = new double[basis.users][];
        signs = new double[basis.users][];
        for (int k = 0; k < basis.users; k++) {
            streams[k] = new double[2 * antennas[k] * stride];
            signs[k] = new double[2 * antennas[k]];
            Arrays.fill(signs[k], 0, antennas[k], 1);
            Arrays.fill(signs[k], antennas[k], 2 * antennas[k], -1);
        }
        couplings = new double[Tiles.groups(basis.largest) * tiles.groups * 2 * basis.users * Tiles.AREA];
        ones = new double[2 * Arrays.stream(antennas).max().orElse(0)];
        Arrays.fill(ones, 1);
        blocks = new double[tiles.count * Tiles.AREA];
    }

    @Override
    public void gradient(int receiver, double[][] total, double[][] interference, double[] out) {
        double[] v = streams[receiver];
        for (int r = 0; r < total.length; r++) {
            System.arraycopy(total[r], 0, v, r * stride, basis.streams);
            System.arraycopy(interference[r], 0, v, (total.length + r) * stride, basis.streams);
        }
        for (int tile = 0; tile < tiles.count; tile++) {
            int x = Tiles.SIDE * tiles.rowGroup[tile];
            int y = Tiles.SIDE * tiles.columnGroup[tile];
            Tiles.product(v, x, y, stride, signs[receiver], 0, 2 * total.length, blocks, tile * Tiles.AREA, Tiles.SIDE);
        }
        Arrays.fill(out, 0);
        tiles.addInnerProducts(blocks, Receiver.BITS, 0, out);
    }

    @Override
    public void curvature(double[] weights, int sources, double[][] out, double[] strength) {
        int parts = sources / basis.users;
        int groupLength = sources * Tiles.SIDE;
        int rowLength = tiles.groups * groupLength;
        for (int i = 0; i < basis.users; i++) {
            int first = basis.firstStream[i];
            couple(i, parts, groupLength, rowLength);
            for (int a = first; a < basis.firstStream[i + 1]; a++) {
                int at = (a - first) * rowLength + a / Tiles.SIDE * groupLength + a % Tiles.SIDE;
                double sum = 0;
                for (int k = 0; k < basis.users; k++, at += Tiles.SIDE) {
                    sum += weights[k] * couplings[at] * couplings[at];
                }
                strength[a] = sum;
            }
            for (int c = basis.firstCoordinate[i]; c < basis.firstCoordinate[i + 1]; c++) {
                Arrays.fill(out[c], basis.firstCoordinate[i], basis.size, 0);
                for (int t = c * basis.width; t < (c + 1) * basis.width; t++) {
                    int a = (basis.row[t] - first) * rowLength;
                    int b = (basis.column[t] - first) * rowLength;
                    multiply(i, a, b, weights, sources);
                    tiles.addInnerProducts(blocks, 2 * basis.weight[t], c, out[c]);
                }
            }
        }
    }

    /** Sets the tiles of one term of a user, given where its two rows of the couplings start. */
    private void multiply(int user, int a, int b, double[] weights, int sources) {
        int groupLength = sources * Tiles.SIDE;
        for (int tile = tiles.firstTile[user]; tile < tiles.count; tile++) {
            int x = a + tiles.rowGroup[tile] * groupLength;
            int y = b + tiles.columnGroup[tile] * groupLength;
            Tiles.product(couplings, x, y, Tiles.SIDE, weights, 0, sources, blocks, tile * Tiles.AREA, Tiles.SIDE);
        }
    }

    /** Sets a user's rows of every M, in the columns of that user and the later ones. */
    private void couple(int user, int parts, int groupLength, int rowLength) {
        int first = basis.firstStream[user];
        for (int part = 0; part < parts; part++) {
            for (int k = 0; k < basis.users; k++) {
                int antennas = signs[k].length / 2;
                int source = (part * basis.users + k) * Tiles.SIDE;
                for (int a = 0; a < basis.dimension(user); a += Tiles.SIDE) {
                    for (int group = first / Tiles.SIDE; group < tiles.groups; group++) {
                        Tiles.product(
                                streams[k],
                                first + a,
                                group * Tiles.SIDE,
                                stride,
                                ones,
                                part * antennas,
                                (part + 1) * antennas,
                                couplings,
                                a * rowLength + group * groupLength + source,
                                rowLength);
                    }
                }
            }
        }
    }
}
