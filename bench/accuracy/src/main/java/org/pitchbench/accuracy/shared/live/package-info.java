/** The settings, the gate and the baseline of live runs. */
@NullMarked
package org.pitchbench.accuracy.shared.live;

import org.jspecify.annotations.NullMarked;
