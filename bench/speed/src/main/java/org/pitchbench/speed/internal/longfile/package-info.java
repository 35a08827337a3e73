/** Measurements and checks on long recordings. */
@NullMarked
package org.pitchbench.speed.internal.longfile;

import org.jspecify.annotations.NullMarked;
