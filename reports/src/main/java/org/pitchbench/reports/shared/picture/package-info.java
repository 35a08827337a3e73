/** Pictures as PNG and SVG, drawn with no display. */
@NullMarked
package org.pitchbench.reports.shared.picture;

import org.jspecify.annotations.NullMarked;
