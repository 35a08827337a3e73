/** What scoring and reports both know of a frame. */
@NullMarked
package org.pitchbench.scores.shared;

import org.jspecify.annotations.NullMarked;
