/** A run as text: for a terminal, a pull request or a spreadsheet. */
@NullMarked
package org.pitchbench.reports.internal.text;

import org.jspecify.annotations.NullMarked;
