/** Counts a track against its reference. Every score, verdict and check is a function of such counts. */
@NullMarked
package org.pitchbench.scores.shared;

import org.jspecify.annotations.NullMarked;
