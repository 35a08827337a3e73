/** The allocation and speed gates. */
@NullMarked
package org.pitchbench.speed.internal.gate;

import org.jspecify.annotations.NullMarked;
