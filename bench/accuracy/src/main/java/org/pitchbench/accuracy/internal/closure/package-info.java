/** Scores glottal closure instants against a reference, cycle by cycle. */
@NullMarked
package org.pitchbench.accuracy.internal.closure;

import org.jspecify.annotations.NullMarked;
