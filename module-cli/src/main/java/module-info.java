import org.jspecify.annotations.NullMarked;

/** The igs command: arguments and printing. */
@NullMarked
module igs.cli {
    requires igs.bound;
    requires igs.io;
    requires igs.model;
    requires igs.optim;
    requires igs.study;
    requires igs.verify;
    requires com.fasterxml.jackson.databind;
    requires info.picocli;

    opens igs.cli to
            info.picocli;
    opens igs.cli.audit to
            info.picocli;
    opens igs.cli.bound to
            info.picocli;
    opens igs.cli.options to
            info.picocli;
    opens igs.cli.scenario to
            info.picocli;
    opens igs.cli.serve to
            info.picocli;
    opens igs.cli.solve to
            info.picocli;
    opens igs.cli.study to
            info.picocli;
    opens igs.cli.verify to
            info.picocli;
}
