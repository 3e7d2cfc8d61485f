package org.mosaig.partition.lut;

import org.mosaig.logic.aig.Timing;
import org.mosaig.network.lut.WindowBoxes;

/** What a window of look-up tables is told: the agreed times at its ports, and the boxes before its inputs. */
public record LutBoundary(Timing timing, WindowBoxes boxes) {}
