/** Files of F0 tracks and of closure instants, in the formats that other programs use. */
@NullMarked
package org.pitchbench.reference.shared.track;

import org.jspecify.annotations.NullMarked;
