package org.mosaig.opt.local;

import org.mosaig.network.edit.EditableAig;
import org.mosaig.util.IntList;

/** The logic above a gate in which its observability don't-cares were found. */
@FunctionalInterface
public interface Observers {
    /** Stands for an offer that equals its gate under all patterns. */
    Observers NONE = (aig, gates) -> {};

    /** Adds the gates whose functions may change, the pivot's own first. No reader of these but themselves changes. */
    void addChanging(EditableAig aig, IntList gates);
}
