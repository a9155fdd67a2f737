import org.jspecify.annotations.NullMarked;

/** Monte Carlo sweeps, regions, plots and the paper's figures. */
@NullMarked
@SuppressWarnings("module") // The command line is built after this module.
module igs.study {
    requires transitive igs.optim;
    requires igs.bound;
    requires igs.io;
    requires com.fasterxml.jackson.databind;
    requires com.github.mustachejava;
    requires hipparchus.core;
    requires java.desktop;
    requires org.apache.commons.csv;
    requires org.apache.xmlgraphics.batik.awt.util;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.jfree.jfreechart;

    exports igs.study to
            igs.cli;
}
