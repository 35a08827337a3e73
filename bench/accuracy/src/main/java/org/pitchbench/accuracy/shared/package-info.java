/** The doors: load trackers, evaluate a plan, tune, and score finished tracks. */
@NullMarked
package org.pitchbench.accuracy.shared;

import org.jspecify.annotations.NullMarked;
