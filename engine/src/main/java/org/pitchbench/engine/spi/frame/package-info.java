/** The short way to write a method that judges each frame alone. */
@NullMarked
package org.pitchbench.engine.spi.frame;

import org.jspecify.annotations.NullMarked;
