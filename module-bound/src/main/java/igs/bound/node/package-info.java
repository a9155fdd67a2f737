/** The solver of one node's concave program. It only proposes multipliers and points: nothing it says is believed. */
package igs.bound.node;
