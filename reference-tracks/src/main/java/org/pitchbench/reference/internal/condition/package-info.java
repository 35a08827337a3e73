/** Noise, rooms and channels that degrade a recording without moving it in time, so its reference still holds. */
@NullMarked
package org.pitchbench.reference.internal.condition;

import org.jspecify.annotations.NullMarked;
