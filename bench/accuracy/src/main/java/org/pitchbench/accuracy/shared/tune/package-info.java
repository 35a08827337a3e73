/** Searches an estimator's parameters on some recordings, and measures the gain on the others. */
@NullMarked
package org.pitchbench.accuracy.shared.tune;

import org.jspecify.annotations.NullMarked;
