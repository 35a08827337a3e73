/** Corpora that pitchbench writes: references made from bare audio, and degraded copies. */
@NullMarked
package org.pitchbench.reference.shared.made;

import org.jspecify.annotations.NullMarked;
