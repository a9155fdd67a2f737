/** Scenarios that are made from others. */
package igs.verify.variants;
