package org.extremum.study.internal.multistart;

import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Result;
import org.extremum.study.Solution.Standing;

/** The parts of a {@link org.extremum.study.Solution}. */
public record Sighting(Result result, int count, Standing standing, Optional<Bounds> enclosure) {}
