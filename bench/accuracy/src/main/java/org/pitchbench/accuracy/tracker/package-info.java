/** Says which trackers a comparison runs. */
@NullMarked
package org.pitchbench.accuracy.tracker;

import org.jspecify.annotations.NullMarked;
