/** What every measurement needs: a fixed workload, other JVMs, and ratios with intervals. */
@NullMarked
package org.pitchbench.speed.internal.support;

import org.jspecify.annotations.NullMarked;
