/** Recordings with their references, in folders or in memory. */
@NullMarked
package org.pitchbench.reference.internal.corpus;

import org.jspecify.annotations.NullMarked;
