/** Branch and bound: the best point so far, the open boxes, and the threads that work through them. */
package igs.bound.search;
