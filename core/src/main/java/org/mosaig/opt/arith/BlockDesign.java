package org.mosaig.opt.arith;

import java.util.Optional;
import org.mosaig.opt.arith.Datapath.Rebuilt;
import org.mosaig.opt.arith.build.Product;
import org.mosaig.opt.arith.build.SumCircuit;
import org.mosaig.opt.arith.find.Block;
import org.mosaig.proof.algebra.WordProof;

/** A new circuit for a block, before its proof. */
record BlockDesign(Block block, Product.Split split, SumCircuit structure) {
    Optional<Rebuilt> prove(WordProof proof) {
        return proof.prove(block.word(), block.isRead(), block.terms().literals(), structure.logic(), structure.word())
                .map(replacement -> new Rebuilt(replacement, summary()));
    }

    private RebuiltBlock summary() {
        BlockFormula formula = new BlockFormula(split);
        int width = 0;
        for (boolean isRead : block.isRead()) {
            width += isRead ? 1 : 0;
        }
        return new RebuiltBlock(
                formula.text(),
                formula.widths(),
                width,
                block.gates().length,
                structure.needed().gateCount());
    }
}
