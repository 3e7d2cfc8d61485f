package org.mosaig.proof.cec;

import java.util.function.ToIntFunction;

/** A signal that two equivalent circuits must agree on, and how to find its literal in each. */
record Observation(String name, ToIntFunction<Signals> first, ToIntFunction<Signals> second) {}
