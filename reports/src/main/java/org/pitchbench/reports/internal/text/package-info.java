/** A run as sentences, tables and figures, which every form of the report shares. */
@NullMarked
package org.pitchbench.reports.internal.text;

import org.jspecify.annotations.NullMarked;
