/** Experiments that show why a method errs, or why a step of it is needed. */
@NullMarked
package org.pitchbench.experiments.shared;

import org.jspecify.annotations.NullMarked;
