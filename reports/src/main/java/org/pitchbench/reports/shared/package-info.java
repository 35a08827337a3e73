/** The door to a run's folder and to its text for a terminal. */
@NullMarked
package org.pitchbench.reports.shared;

import org.jspecify.annotations.NullMarked;
