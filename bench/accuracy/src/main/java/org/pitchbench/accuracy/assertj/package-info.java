/** AssertJ assertions for tracks and comparisons. Add AssertJ to your own tests' class path. */
@NullMarked
package org.pitchbench.accuracy.assertj;

import org.jspecify.annotations.NullMarked;
