/** Running another program, always under a time limit. */
@NullMarked
package org.pitchbench.engine.shared.process;

import org.jspecify.annotations.NullMarked;
