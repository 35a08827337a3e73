/** Whatever can enter a comparison: estimators, plugins, outside programs and finished tracks. */
@NullMarked
package org.pitchbench.accuracy.shared.tracker;

import org.jspecify.annotations.NullMarked;
