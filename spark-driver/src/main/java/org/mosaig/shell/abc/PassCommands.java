package org.mosaig.shell.abc;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.mosaig.flow.gates.ScriptRunner;
import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.script.Aliases;
import org.mosaig.opt.script.Flag;
import org.mosaig.opt.script.PassKind;
import org.mosaig.opt.script.Passes;
import org.mosaig.opt.script.Script;
import org.mosaig.shell.Command;
import org.mosaig.shell.Flags;
import org.mosaig.shell.Session;

/** Every pass and standard script as a command. Their words go to the parser of {@code --script}. */
public final class PassCommands {
    private final Session session;
    private final ScriptRunner runner;

    public PassCommands(Session session) {
        this.session = session;
        runner =
                new ScriptRunner(session.services().engine(), session.services().seed());
    }

    public List<Command> list() {
        List<Command> commands = new ArrayList<>();
        commands.add(new Command("strash,st", "make the circuit a hashed AIG", this::strash));
        for (PassKind kind : Passes.all()) {
            StringBuilder summary = new StringBuilder(kind.summary());
            for (Flag flag : kind.flags()) {
                summary.append("\n  ").append(flag.spelling()).append("  ").append(flag.description());
            }
            commands.add(new Command(kind.usage(), summary.toString(), words -> run(kind.name(), words)));
        }
        new TreeMap<>(Aliases.all()).forEach((name, meaning) -> {
            String summary =
                    meaning.contains(";") ? "ABC's script of this name\n  " + meaning : "the same as " + meaning;
            commands.add(new Command(name, summary, words -> run(name, words)));
        });
        return commands;
    }

    private void strash(List<String> words) {
        new Flags("strash", words, "").noFiles();
        session.update(session.design().with(session.circuit().logic()));
    }

    private void run(String name, List<String> words) {
        Script script = Script.parse(name + " " + String.join(" ", words));
        Aig result = runner.run(session.circuit().logic(), script);
        session.update(session.design().with(result));
        session.print(FileCommands.sizeLine("ntk", session.circuit()));
    }
}
