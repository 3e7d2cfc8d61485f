package org.mosaig.opt.script;

/** An option of a pass, spelt as ABC spells them: a switch such as {@code -z}, or a number such as {@code -K 8}. */
public record Flag(char letter, int least, int most, int usual, String meaning) {
    /** A flag that is off unless it is given. */
    public static Flag toggle(char letter, String meaning) {
        return new Flag(letter, 0, 1, 0, meaning);
    }

    public boolean takesNumber() {
        return most > 1;
    }

    /** How it is written. */
    public String spelling() {
        return "-" + letter + (takesNumber() ? " N" : "");
    }

    /** Its meaning, and its range if it has one. */
    public String description() {
        return meaning + (takesNumber() ? " (" + least + " to " + most + "; " + usual + ")" : "");
    }
}
