package org.qoca.languages.internal.beautify;

import java.util.List;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;

/** A beautifying relation, and the recognitions that it comes from. */
record CandidateRelation(Relation relation, List<Recognition> sources) {}
