/** Scores an estimate against a reference. Every score is a function of counts that add up. */
@NullMarked
package org.pitchbench.accuracy.shared.score;

import org.jspecify.annotations.NullMarked;
