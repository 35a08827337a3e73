/** Scores tracks and compares trackers. Start at {@link org.pitchbench.accuracy.Comparison}. */
@NullMarked
package org.pitchbench.accuracy;

import org.jspecify.annotations.NullMarked;
