/** Starting other JVMs. */
@NullMarked
package org.pitchbench.speed.shared.jvm;

import org.jspecify.annotations.NullMarked;
