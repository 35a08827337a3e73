/** TarsosDSP's detectors behind the engine's interface, to be measured beside ours. */
@NullMarked
package org.pitchbench.tarsos.internal;

import org.jspecify.annotations.NullMarked;
