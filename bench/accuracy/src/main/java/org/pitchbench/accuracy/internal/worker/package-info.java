/** Our side of the worker protocol. */
@NullMarked
package org.pitchbench.accuracy.internal.worker;

import org.jspecify.annotations.NullMarked;
