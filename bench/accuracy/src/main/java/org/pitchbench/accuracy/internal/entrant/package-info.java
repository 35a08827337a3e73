/** Whatever can enter a comparison: estimators, plugins, outside programs and finished tracks. */
@NullMarked
package org.pitchbench.accuracy.internal.entrant;

import org.jspecify.annotations.NullMarked;
