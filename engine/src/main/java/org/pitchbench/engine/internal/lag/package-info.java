/** Functions of the lag, and their peaks. */
@NullMarked
package org.pitchbench.engine.internal.lag;

import org.jspecify.annotations.NullMarked;
