/** Measures and reports trackers as they stream. */
@NullMarked
package org.pitchbench.accuracy.internal.live;

import org.jspecify.annotations.NullMarked;
