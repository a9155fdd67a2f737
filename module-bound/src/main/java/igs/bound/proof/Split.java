package igs.bound.proof;

/** Where to divide a node: at a value of the number (row, column) of one receiver's {@link Box}. */
public record Split(int receiver, int row, int column, double at) {}
