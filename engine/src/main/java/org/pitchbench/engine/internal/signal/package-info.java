/** Resampling, filters and transforms. */
@NullMarked
package org.pitchbench.engine.internal.signal;

import org.jspecify.annotations.NullMarked;
