/** The estimators, each naming the stages that it combines. */
@NullMarked
package org.pitchbench.engine.internal.method;

import org.jspecify.annotations.NullMarked;
