/** The folder that a run writes, and reading it again. */
@NullMarked
package org.pitchbench.reports.internal.folder;

import org.jspecify.annotations.NullMarked;
