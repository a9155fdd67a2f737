/** Brackets the global optimum of a scenario between an achieved value and a proved bound: see {@link Bounds}. */
package igs.bound;
