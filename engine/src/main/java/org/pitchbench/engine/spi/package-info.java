/** What an estimation method implements. Start at {@link org.pitchbench.engine.spi.Method}. */
@NullMarked
package org.pitchbench.engine.spi;

import org.jspecify.annotations.NullMarked;
