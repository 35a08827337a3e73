/** What a run measures besides F0. */
@NullMarked
package org.pitchbench.accuracy.internal.scorer;

import org.jspecify.annotations.NullMarked;
