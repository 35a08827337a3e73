/** The allocation and speed gates. */
@NullMarked
package org.pitchbench.speed.shared.gate;

import org.jspecify.annotations.NullMarked;
