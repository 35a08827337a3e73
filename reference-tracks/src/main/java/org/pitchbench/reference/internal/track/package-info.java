/** Files of F0 tracks and of closure instants, in the formats that other programs use. */
@NullMarked
package org.pitchbench.reference.internal.track;

import org.jspecify.annotations.NullMarked;
