/** Spreads the work on one recording over several threads. */
@NullMarked
package org.pitchbench.engine.internal.threads;

import org.jspecify.annotations.NullMarked;
