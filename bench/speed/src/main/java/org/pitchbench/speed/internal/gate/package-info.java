/** The JVM that the speed gate starts in each of two builds. Older commits are found under this name too. */
@NullMarked
package org.pitchbench.speed.internal.gate;

import org.jspecify.annotations.NullMarked;
