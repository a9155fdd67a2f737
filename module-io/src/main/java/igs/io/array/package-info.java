/**
 * Channels and solutions in MATLAB, Octave, NumPy, HDF5 and CSV files. Reading takes four steps:
 *
 * <ol>
 *   <li>a {@link igs.io.array.format.Format} lists the file's {@link igs.io.array.Variables} without loading them;
 *   <li>{@link igs.io.array.ChannelChoice} picks one;
 *   <li>{@link igs.io.array.Layouts} names its axes, and an {@link igs.io.array.AxisView} cuts it into matrices;
 *   <li>{@link igs.io.array.Doubts} says which other readings are likely.
 * </ol>
 *
 * <p>{@link igs.io.array.ChannelFile} runs them. {@link igs.io.array.SolutionFile} chooses among the same variables
 * and cuts them with the same views. A refusal is an {@link igs.model.InvalidInputException} that leaves it to the
 * caller to name the file.
 */
package igs.io.array;
