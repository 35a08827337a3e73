package org.pitchbench.speed.shared.gate;

import java.util.List;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.scores.shared.Check;

/** What a speed gate found: a check for each thing that it timed, and the same as ratios for the summary. */
public record SpeedFindings(List<Check> checks, List<OldAgainstNew.SpeedChange> changes) {}
