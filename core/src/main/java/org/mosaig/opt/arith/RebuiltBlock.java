package org.mosaig.opt.arith;

/**
 * What a report says of a block that was rebuilt.
 *
 * @param formula such as {@code a*b + c}; the letters have nothing to do with the circuit's names
 * @param operandWidths the bits of a, b and so on
 * @param width the bits of the result that the circuit reads
 */
public record RebuiltBlock(String formula, int[] operandWidths, int width, int gatesBefore, int gatesAfter) {}
