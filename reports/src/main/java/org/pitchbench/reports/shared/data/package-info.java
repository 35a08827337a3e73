/** A run's results as plain, immutable data: what every table, picture and page is drawn from. */
@NullMarked
package org.pitchbench.reports.shared.data;

import org.jspecify.annotations.NullMarked;
