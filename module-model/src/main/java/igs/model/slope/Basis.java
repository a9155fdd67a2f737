package igs.model.slope;

import igs.model.RealMatrix;
import igs.model.linalg.Columns;

/**
 * Some directions of a user's real signal, ready for many {@link Derivative}s to act on.
 *
 * @param columns V
 * @param turned J V, the same signals times j, which a proper part needs
 */
public record Basis(RealMatrix columns, RealMatrix turned) {
    /** Takes the columns of a matrix. */
    public Basis(RealMatrix columns) {
        this(columns, Columns.turned(columns));
    }
}
