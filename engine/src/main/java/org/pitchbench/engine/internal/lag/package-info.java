/** What several methods do to a frame before they correlate it. */
@NullMarked
package org.pitchbench.engine.internal.lag;

import org.jspecify.annotations.NullMarked;
