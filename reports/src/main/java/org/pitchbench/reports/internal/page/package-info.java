/** The report: one page that works offline. */
@NullMarked
package org.pitchbench.reports.internal.page;

import org.jspecify.annotations.NullMarked;
