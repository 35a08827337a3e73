/** Measurements on long files, which JMH does not suit: peers, threads, and an hour in little memory. */
@NullMarked
package org.pitchbench.speed.shared.longfile;

import org.jspecify.annotations.NullMarked;
