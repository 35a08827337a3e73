/** The search over a variant's parameters. */
@NullMarked
package org.pitchbench.accuracy.internal.tune;

import org.jspecify.annotations.NullMarked;
