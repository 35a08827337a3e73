/** A whole comparison: from trials to the ranking, verdicts and figure groups of a run. */
@NullMarked
package org.pitchbench.accuracy.shared.compare;

import org.jspecify.annotations.NullMarked;
