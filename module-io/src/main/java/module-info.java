import org.jspecify.annotations.NullMarked;

/** Scenarios and solutions as JSON and as array files. */
@NullMarked
@SuppressWarnings({"module", "exports"}) // The modules that may see the inner packages are built after this one.
module igs.io {
    requires transitive igs.model;
    requires com.fasterxml.jackson.databind;
    requires io.jhdf;
    requires org.apache.commons.csv;

    // The HDF5 library needs these, and as an automatic module cannot say so.
    requires com.ning.compress.lzf;
    requires org.apache.commons.lang3;
    requires org.slf4j;

    exports igs.io;
    exports igs.io.array to
            igs.verify,
            igs.study,
            igs.cli;
    exports igs.io.batch to
            igs.verify,
            igs.study,
            igs.cli;
    exports igs.io.cbf to
            igs.cli;
    exports igs.io.file to
            igs.verify,
            igs.study,
            igs.cli;
    exports igs.io.json to
            igs.verify,
            igs.study,
            igs.cli;
}
