/** Measures the spacing of harmonics in a log spectrum. */
@NullMarked
package org.pitchbench.engine.internal.method.acols;

import org.jspecify.annotations.NullMarked;
