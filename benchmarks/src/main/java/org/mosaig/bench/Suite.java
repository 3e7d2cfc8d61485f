package org.mosaig.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mosaig.io.Format;
import org.mosaig.network.gen.Generators;
import org.mosaig.util.BadInputException;

/** The circuits that a user's files, folders and generators stand for. */
final class Suite {
    private Suite() {}

    /** Takes the titles to keep, in the order wanted; none for all, with those of a folder sorted. */
    static List<String> sources(List<String> named, List<String> only) throws IOException {
        List<String> sources = new ArrayList<>();
        for (String name : named) {
            sources.addAll(Generators.isGenerated(name) ? List.of(name) : files(Path.of(name)));
        }
        Set<String> titles = new HashSet<>();
        for (String source : sources) {
            if (!titles.add(title(source)) && (only.isEmpty() || only.contains(title(source)))) {
                throw new BadInputException(source + ": another circuit is called " + title(source) + " too");
            }
        }
        return only.isEmpty()
                ? sources
                : only.stream().map(title -> titled(title, sources)).toList();
    }

    /** What tables and baselines call a circuit: its file's name without extensions. */
    static String title(String source) {
        return Generators.isGenerated(source)
                ? source
                : String.valueOf(Path.of(source).getFileName()).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
    }

    private static String titled(String title, List<String> sources) {
        return sources.stream()
                .filter(source -> title(source).equals(title))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--only: none of the circuits is called " + title));
    }

    private static List<String> files(Path place) throws IOException {
        if (Files.isRegularFile(place)) {
            return List.of(place.toString());
        }
        if (!Files.isDirectory(place)) {
            throw new BadInputException(place + ": no such file or folder");
        }
        try (Stream<Path> all = Files.list(place)) {
            List<String> circuits =
                    all.map(Path::toString).filter(Suite::isCircuit).sorted().toList();
            if (circuits.isEmpty()) {
                throw new BadInputException(place + ": the folder holds no circuit");
            }
            return circuits;
        }
    }

    private static boolean isCircuit(String file) {
        return Format.ofFileName(file).filter(format -> format != Format.DOT).isPresent();
    }
}
