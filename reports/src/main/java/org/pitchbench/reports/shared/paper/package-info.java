/** Tables as LaTeX and figures as SVG. */
@NullMarked
package org.pitchbench.reports.shared.paper;

import org.jspecify.annotations.NullMarked;
