/**
 * Everything that an upper bound rests on. It uses the model's plain code alone, and holds for any multipliers, so a
 * fault elsewhere can make a bound weak but not false.
 */
package igs.bound.proof;
