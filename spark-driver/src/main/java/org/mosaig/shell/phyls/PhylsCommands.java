package org.mosaig.shell.phyls;

import java.util.List;
import java.util.Optional;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.map.Mapping;
import org.mosaig.shell.Command;
import org.mosaig.shell.Flags;
import org.mosaig.shell.Session;
import org.mosaig.shell.abc.FileCommands;
import org.mosaig.shell.abc.MapCommands;

/** The commands that phyLS has beside those that it shares with ABC. */
public final class PhylsCommands {
    private final Session session;

    public PhylsCommands(Session session) {
        this.session = session;
    }

    public List<Command> list() {
        return List.of(
                new Command("read_genlib file", "the same as read_library", new MapCommands(session)::readLibrary),
                new Command(
                        "techmap [-a] [-p] [-o file]",
                        "report or write a mapping to cells, and keep the AIG",
                        this::techmap));
    }

    private void techmap(List<String> words) {
        Flags flags = new Flags("techmap", words, "apo:").noFiles();
        Optional<String> file = flags.value('o');
        file.ifPresent(name ->
                FileCommands.checkHoldsMapping(session, session.services().circuits(), name));
        Mapping mapping = session.cells()
                .map(
                        session.circuit().logic(),
                        MappedWriter.needsOwnCell(session.circuit()),
                        MapCommands.objective(flags));
        file.ifPresent(
                name -> FileCommands.writeMapping(session, session.services().circuits(), name, mapping));
        session.printf(
                "Mapped AIG into #gates = %d, area = %.2f, delay = %.2f, power = %.2f",
                mapping.cells(), mapping.area(), mapping.delay(), mapping.power());
    }
}
