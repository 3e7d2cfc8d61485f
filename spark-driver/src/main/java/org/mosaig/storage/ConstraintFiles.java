package org.mosaig.storage;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.mapped.ConstrainedNetlist;
import org.mosaig.io.mapped.ConstrainedSource;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.design.Circuit;
import org.mosaig.sta.sdc.FastestClock;
import org.mosaig.sta.sdc.SdcDesign;
import org.mosaig.sta.sdc.SdcReader;
import org.mosaig.sta.tcl.TclHost;
import org.mosaig.util.text.TextSource;

/** Reads constraints from wherever files are kept, with the process's environment for their {@code ::env}. */
public final class ConstraintFiles {
    private ConstraintFiles() {}

    /** A circuit as it was read, made ready for synthesis under a file's constraints, or under none. */
    public static ConstrainedSource forSynthesis(
            Storage storage,
            @Nullable String file,
            Circuit source,
            TimedLibrary library,
            ConstrainedSource.Wishes wishes,
            Consumer<String> warnings) {
        return new ConstrainedSource(
                source, library, file == null ? null : script(storage, file, warnings), wishes, warnings);
    }

    /** A netlist as it was read, made ready for the timer. */
    public static ConstrainedNetlist forTiming(
            Storage storage, String file, Circuit netlist, CellLibrary library, Consumer<String> warnings) {
        return ConstrainedNetlist.of(netlist, library, script(storage, file, warnings), warnings);
    }

    /** The period of a file's fastest clock, in the file's own unit, whatever design it is for. */
    public static double shortestPeriod(Storage storage, String file) {
        return storage.read(file, in -> FastestClock.period(TextSource.open(in, file), host(storage, file)));
    }

    private static Function<SdcDesign, SdcReader.Result> script(
            Storage storage, String file, Consumer<String> warnings) {
        return design -> storage.read(
                file, in -> SdcReader.read(TextSource.open(in, file), design, host(storage, file), warnings));
    }

    private static TclHost host(Storage storage, String file) {
        return new TclHost(System.getenv(), (script, name, reader) -> {
            Optional<String> found = places(file, script, name)
                    .filter(place -> exists(storage, place))
                    .findFirst();
            found.ifPresent(place -> storage.read(place, in -> {
                reader.accept(TextSource.open(in, place));
                return place;
            }));
            return found.isPresent();
        });
    }

    /**
     * From the working directory, as in Tcl, and then beside the script. A URI must be on the file system of the first
     * file, so that a script cannot make us connect to a host of its choice.
     */
    private static Stream<String> places(String first, String script, String name) {
        String folder = script.substring(0, script.lastIndexOf('/') + 1);
        String fileSystem = first.replaceFirst("(?s)^(?:(\\w[\\w+.-]*://[^/]*/))?.*", "$1");
        return Stream.of(name, name.startsWith("/") ? name : folder + name)
                .filter(place -> !place.isEmpty() && !place.equals(Storage.STANDARD_STREAM) && !place.startsWith("//"))
                .filter(place -> !place.matches("(?s)[^/]+:/.*")
                        || (!fileSystem.isEmpty()
                                && place.startsWith(fileSystem)
                                && !place.startsWith("/", fileSystem.length())));
    }

    private static boolean exists(Storage storage, String file) {
        try {
            return storage.exactSize(file) >= 0;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }
}
