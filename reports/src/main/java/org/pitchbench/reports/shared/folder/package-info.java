/** The folder that a run writes, and reading it again. */
@NullMarked
package org.pitchbench.reports.shared.folder;

import org.jspecify.annotations.NullMarked;
