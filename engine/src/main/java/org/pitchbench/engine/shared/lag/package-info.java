/** The plain autocorrelation and its pictures, which methods and experiments share. */
@NullMarked
package org.pitchbench.engine.shared.lag;

import org.jspecify.annotations.NullMarked;
