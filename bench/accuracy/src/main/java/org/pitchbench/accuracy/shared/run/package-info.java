/** Runs trackers over recordings. A trial is the unit of work, and its results merge in any order. */
@NullMarked
package org.pitchbench.accuracy.shared.run;

import org.jspecify.annotations.NullMarked;
