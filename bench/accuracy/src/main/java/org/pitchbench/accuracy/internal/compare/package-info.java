/** A whole comparison: from trials to the ranking, verdicts and exhibits of a run. */
@NullMarked
package org.pitchbench.accuracy.internal.compare;

import org.jspecify.annotations.NullMarked;
