/** What our other modules use of the engine. It is not promised to users. */
@NullMarked
package org.pitchbench.engine.shared;

import org.jspecify.annotations.NullMarked;
