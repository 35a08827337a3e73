/** The entry point for {@code spark-submit}. */
@NullMarked
package org.pitchbench.spark;

import org.jspecify.annotations.NullMarked;
