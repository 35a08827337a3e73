/** One class for each experiment. */
@NullMarked
package org.pitchbench.experiments.internal;

import org.jspecify.annotations.NullMarked;
