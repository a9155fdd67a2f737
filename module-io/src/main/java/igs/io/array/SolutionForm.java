package igs.io.array;

/** What a solution's array holds for each user. */
enum SolutionForm implements Word {
    COVARIANCES,
    PRECODERS,
    /** The covariances of single antennas. */
    POWERS
}
