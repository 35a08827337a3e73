/** Measures of a voice: F0 statistics, jitter, shimmer, noise and vibrato. */
@NullMarked
package org.pitchbench.engine.voice;

import org.jspecify.annotations.NullMarked;
