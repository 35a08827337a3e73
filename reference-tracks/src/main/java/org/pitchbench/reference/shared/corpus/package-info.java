/** Recordings with their references, in folders or in memory. */
@NullMarked
package org.pitchbench.reference.shared.corpus;

import org.jspecify.annotations.NullMarked;
