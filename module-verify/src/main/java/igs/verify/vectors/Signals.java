package igs.verify.vectors;

import igs.model.Network;
import igs.model.RealMatrix;
import igs.verify.variants.Variants;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A kind of transmit covariances to draw, within the limits. */
enum Signals {
    IMPROPER("improper covariances of full rank"),
    PROPER("proper covariances"),
    RANK_ONE("real covariances of rank one"),
    ONE_STREAM("one proper stream per user"),
    SILENT("a first user who is silent"),
    ISOTROPIC("the same power in every direction");

    private final String phrase;

    Signals(String phrase) {
        this.phrase = phrase;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String phrase() {
        return phrase;
    }

    List<RealMatrix> draw(Draw draw, Network network) {
        return draw(draw, network, user -> network.txAntennasOf(user) + 1);
    }

    /** Draws a {@link #PROPER} signal from so many streams of each user. */
    List<RealMatrix> draw(Draw draw, Network network, IntUnaryOperator streams) {
        List<RealMatrix> drawn = IntStream.range(0, network.users())
                .mapToObj(i -> {
                    int n = network.txAntennasOf(i);
                    double power = Variants.budgetShare(network, i) * draw.between(0.4, 0.95);
                    return switch (this) {
                        case IMPROPER -> draw.improper(n, 2 * n + 1, power);
                        case PROPER -> draw.proper(n, streams.applyAsInt(i), power);
                        case RANK_ONE -> draw.improper(n, 1, power);
                        case ONE_STREAM -> draw.proper(n, 1, power);
                        case SILENT -> i == 0 ? RealMatrix.zeros(2 * n, 2 * n) : draw.improper(n, 2 * n, power);
                        case ISOTROPIC -> RealMatrix.identity(2 * n).times(Draw.cut(power / (2 * n)));
                    };
                })
                .toList();
        double load = network.limits().load(drawn);
        return load < 1
                ? drawn
                : drawn.stream()
                        .map(p -> Draw.tidy(p.times(Draw.cut(0.9 / load))))
                        .toList();
    }
}
