/** What an estimator is made of: a band, frames, correlation, periodicity, warping, the FFT and a path search. */
@NullMarked
package org.pitchbench.engine.dsp;

import org.jspecify.annotations.NullMarked;
