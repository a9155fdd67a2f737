import org.jspecify.annotations.NullMarked;

/** The exact model of a K-user MIMO interference channel with hardware impairments. */
@NullMarked
@SuppressWarnings("module") // The modules that may see the decompositions are built after this one.
module igs.model {
    requires static transitive org.jspecify;
    requires jama;

    exports igs.model;
    exports igs.model.slope to
            igs.verify;
    exports igs.model.linalg to
            igs.optim,
            igs.bound,
            igs.cli,
            igs.io,
            igs.verify,
            igs.study;
}
