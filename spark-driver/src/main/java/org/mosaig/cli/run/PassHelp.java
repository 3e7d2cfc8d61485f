package org.mosaig.cli.run;

import java.util.TreeSet;
import org.mosaig.opt.script.Aliases;
import org.mosaig.opt.script.Flag;
import org.mosaig.opt.script.PassKind;
import org.mosaig.opt.script.Passes;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Ends a command's help with the table of passes. The text is made only if the help is shown. */
final class PassHelp implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        command.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, help -> text());
        return command;
    }

    private static String text() {
        StringBuilder text = new StringBuilder("\nPasses for --script:\n");
        for (PassKind kind : Passes.all()) {
            text.append("  ")
                    .append(kind.name())
                    .append(": ")
                    .append(kind.summary())
                    .append('\n');
            for (Flag flag : kind.flags()) {
                text.append("      %-6s%s".formatted(flag.spelling(), flag.description()))
                        .append('\n');
            }
        }
        String aliases = String.join(" ", new TreeSet<>(Aliases.all().keySet()));
        return text.append("ABC's names work too: ")
                .append(aliases)
                .append('\n')
                .toString();
    }
}
