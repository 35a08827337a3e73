/** The worker protocol, by which a long-lived program in any language gives tracks. See docs/workers.md. */
@NullMarked
package org.pitchbench.accuracy.shared.worker;

import org.jspecify.annotations.NullMarked;
