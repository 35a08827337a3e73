/** Rebuilds a recording from its own envelope and noise on a known contour. */
@NullMarked
package org.pitchbench.reference.internal.resynthesis;

import org.jspecify.annotations.NullMarked;
