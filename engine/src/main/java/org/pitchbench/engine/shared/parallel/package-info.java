/** Work on several threads. */
@NullMarked
package org.pitchbench.engine.shared.parallel;

import org.jspecify.annotations.NullMarked;
