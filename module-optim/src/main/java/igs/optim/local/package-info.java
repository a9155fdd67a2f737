/** What a local solver takes and gives: the instance in its affine form, a start, a log, and the judged result. */
package igs.optim.local;
