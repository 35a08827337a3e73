/** Where an estimate's errors lie: breakdowns of its frames, and sweeps of its threshold and timing. */
@NullMarked
package org.pitchbench.accuracy.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
