/** The stored form of a run, and its migration. */
@NullMarked
package org.pitchbench.reports.internal.json;

import org.jspecify.annotations.NullMarked;
