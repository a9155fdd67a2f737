import org.jspecify.annotations.NullMarked;

/** Proved upper bounds on the global optimum, by branch and bound. */
@NullMarked
module igs.bound {
    requires transitive igs.model;
    requires igs.optim;

    exports igs.bound;
}
