package igs.verify.vectors;

import igs.verify.vectors.Layout.Links;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A kind of network that every scope has.
 *
 * @param name its part of an id
 * @param phrase what is special about it, to follow a comma; empty if nothing is
 * @param antennas the most antennas at either end
 * @param change what it does to a layout at 10 dB with Rayleigh fading
 */
record Theme(String name, String phrase, int leastUsers, int mostUsers, int antennas, UnaryOperator<Layout> change) {
    static final Theme FADING = new Theme("fading", "", 2, 4, 4, layout -> layout);

    /** Small and moderate, so that a conic solver is quick and needs no rescaling. */
    static final Theme SMALL = new Theme("small", "", 2, 3, 3, layout -> layout);

    /** For the closed forms. A few of the first serve the operations that have fewer vectors. */
    static final List<Theme> ALL = List.of(
            FADING,
            new Theme("three-users", "", 3, 3, 4, layout -> layout.atDb(15)),
            new Theme("one-user", "", 1, 1, 4, layout -> layout),
            links("rank-one", "links of rank one", Links.RANK_ONE),
            links("z-channel", "links only from later transmitters to earlier receivers", Links.ONE_SIDED),
            new Theme("weak", "an SNR of -20 dB", 2, 4, 4, layout -> layout.atDb(-20)),
            new Theme("strong", "an SNR of 30 dB", 2, 3, 4, layout -> layout.atDb(30)),
            new Theme("physical-units", "gains near 1e-6", 2, 3, 3, layout -> layout.inUnits(1e-6, 0.1)),
            new Theme("many-users", "", 5, 6, 2, layout -> layout),
            new Theme("two-users", "", 2, 2, 4, layout -> layout.atDb(3)),
            links("loud-neighbours", "cross links 20 dB above the direct", Links.STRONG_CROSS),
            links("quiet-neighbours", "cross links 8 dB below the direct", Links.WEAK_CROSS),
            links("apart", "cross links that are zero", Links.NO_CROSS),
            links("real-gains", "links that have no imaginary part", Links.REAL),
            links("lost-link", "a direct link that is zero", Links.DEAD_DIRECT),
            new Theme("large-gains", "gains near 1e3", 2, 3, 3, layout -> layout.inUnits(1e3, 10)));

    private static Theme links(String name, String phrase, Links links) {
        return new Theme(name, phrase, 2, 3, 4, layout -> layout.with(links));
    }
}
