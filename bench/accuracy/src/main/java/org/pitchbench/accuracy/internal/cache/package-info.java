/** Tracks and timings on disk. */
@NullMarked
package org.pitchbench.accuracy.internal.cache;

import org.jspecify.annotations.NullMarked;
