/** Measures the spacing of harmonics in a log spectrum. */
@NullMarked
package org.pitchbench.engine.internal.spacing;

import org.jspecify.annotations.NullMarked;
