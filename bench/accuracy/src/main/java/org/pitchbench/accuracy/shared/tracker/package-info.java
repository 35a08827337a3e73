/** What a tracker is, and what it is given. */
@NullMarked
package org.pitchbench.accuracy.shared.tracker;

import org.jspecify.annotations.NullMarked;
