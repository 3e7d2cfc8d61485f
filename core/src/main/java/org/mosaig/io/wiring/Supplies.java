package org.mosaig.io.wiring;

import java.util.regex.Pattern;

/** The names that flows give to power and ground pins, for cells whose library or stub does not say which those are. */
final class Supplies {
    private static final Pattern NAME =
            Pattern.compile("(?i)(a|d|io)?(vdd|vss|vcc|gnd|vpwr|vgnd)[a-z0-9_]{0,6}|v(pb|nb|pw|nw|bb|pp)");

    private Supplies() {}

    static boolean isName(String pin) {
        return NAME.matcher(pin).matches();
    }
}
