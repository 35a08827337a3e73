/** What is measured: scores, intervals and verdicts. */
@NullMarked
package org.pitchbench.scores;

import org.jspecify.annotations.NullMarked;
