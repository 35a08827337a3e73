/** The forks that the gates measure in, and the verdict on their times. */
@NullMarked
package org.pitchbench.speed.internal.gate;

import org.jspecify.annotations.NullMarked;
