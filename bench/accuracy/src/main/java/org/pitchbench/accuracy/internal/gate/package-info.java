/** The parts of the accuracy gate. */
@NullMarked
package org.pitchbench.accuracy.internal.gate;

import org.jspecify.annotations.NullMarked;
