/** The three methods: which local solver runs, from which starts, and which result wins. */
package igs.optim.search;
