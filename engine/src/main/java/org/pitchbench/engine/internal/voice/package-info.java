/** The stages that place a voice's cycles and measure them. */
@NullMarked
package org.pitchbench.engine.internal.voice;

import org.jspecify.annotations.NullMarked;
