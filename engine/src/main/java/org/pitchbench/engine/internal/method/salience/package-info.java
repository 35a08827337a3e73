/** The {@code salience} estimator: a convolutional network that scores the likely pitches over time. */
@NullMarked
package org.pitchbench.engine.internal.method.salience;

import org.jspecify.annotations.NullMarked;
