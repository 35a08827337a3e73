/** Writing files whole, and numbers the same in every locale. */
@NullMarked
package org.pitchbench.engine.shared.io;

import org.jspecify.annotations.NullMarked;
