/** The least-cost path through candidates. */
@NullMarked
package org.pitchbench.engine.internal.path;

import org.jspecify.annotations.NullMarked;
