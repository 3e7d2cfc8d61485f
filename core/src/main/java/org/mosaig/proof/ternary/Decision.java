package org.mosaig.proof.ternary;

/**
 * The outputs that one value of one input decides.
 *
 * @param cause the input's literal that is true
 * @param outputs for each, a literal whose node is its position, and that is complemented if the output is 0
 */
public record Decision(int cause, int[] outputs) {}
