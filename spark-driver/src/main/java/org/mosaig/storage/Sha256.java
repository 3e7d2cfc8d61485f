package org.mosaig.storage;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.mosaig.logic.aig.Aig;

/** The hashes by which reports and checkpoints name their circuits, in hexadecimal. */
public final class Sha256 {
    private Sha256() {}

    /** What {@code sha256sum} prints. */
    public static String ofBytes(InputStream in) throws IOException {
        MessageDigest digest = digest();
        new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The hash of the counts of inputs, gates and outputs, then the fanins, then the outputs, as big-endian ints. */
    public static String ofGraph(Aig aig) {
        MessageDigest digest = digest();
        try {
            GraphBytes.write(
                    aig, new DataOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
