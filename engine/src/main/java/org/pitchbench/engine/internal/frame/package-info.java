/** From blocks of samples to frames, on one thread or several. */
@NullMarked
package org.pitchbench.engine.internal.frame;

import org.jspecify.annotations.NullMarked;
