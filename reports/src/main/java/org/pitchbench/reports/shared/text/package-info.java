/** A run as text: for a terminal, a pull request or a spreadsheet. */
@NullMarked
package org.pitchbench.reports.shared.text;

import org.jspecify.annotations.NullMarked;
