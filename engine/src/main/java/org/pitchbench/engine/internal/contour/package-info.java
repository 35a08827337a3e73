/** Reads a track as a curve over time. */
@NullMarked
package org.pitchbench.engine.internal.contour;

import org.jspecify.annotations.NullMarked;
