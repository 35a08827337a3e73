/** Generators of sounds whose F0 is known exactly. They give the same bytes on every JDK. */
@NullMarked
package org.pitchbench.reference.internal.synthetic;

import org.jspecify.annotations.NullMarked;
