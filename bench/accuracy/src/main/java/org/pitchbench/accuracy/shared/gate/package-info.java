/** The accuracy half of the main job: the built-in suite, its bounds, and the accepted baseline. */
@NullMarked
package org.pitchbench.accuracy.shared.gate;

import org.jspecify.annotations.NullMarked;
