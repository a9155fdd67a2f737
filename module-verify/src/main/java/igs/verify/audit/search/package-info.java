/**
 * Finds the multipliers that give a point its least gap. Any multipliers give a valid gap, so a failure here can only
 * make an audit too strict. Start at {@link igs.verify.audit.search.MultiplierSearch}.
 */
package igs.verify.audit.search;
