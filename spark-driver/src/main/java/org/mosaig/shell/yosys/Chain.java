package org.mosaig.shell.yosys;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.shell.Design;
import org.mosaig.shell.Session;
import org.mosaig.shell.abc.FileCommands;

/** The restructuring, mapping and sizing commands that wait to become one run, until something needs their result. */
final class Chain {
    private final Session session;
    private final Targets targets;
    private final XaigerExchange xaiger;
    private final Request.Runner runner;
    private final Set<String> steps = new LinkedHashSet<>();
    private final Set<String> sequential = new LinkedHashSet<>();
    private Intent intent = new Intent();
    private boolean wantsFigures;

    /** The circuit that the intent is about. */
    private @Nullable Design subject;

    Chain(Session session, Targets targets, XaigerExchange xaiger, Request.Runner runner) {
        this.session = session;
        this.targets = targets;
        this.xaiger = xaiger;
        this.runner = runner;
    }

    /** Adds a command, which tells the intent its part. */
    void add(String name, Consumer<Intent> step) {
        if (!session.design().equals(subject)) {
            subject = session.design();
            intent = new Intent();
        }
        step.accept(intent);
        steps.add(name);
    }

    /** Adds a command that would move or merge latches. */
    void addSequential(String name) {
        if (!session.circuit().ports().latches().isEmpty()) {
            sequential.add(name);
        }
    }

    /** Scripts print figures between their steps. Those of the end stand for them all, so that the chain stays whole. */
    void askForFigures() {
        session.design();
        wantsFigures = true;
    }

    /** Runs the chain only if a user is waiting for its figures or its file. */
    void finishIfAwaited() {
        if (wantsFigures || xaiger.wantsToWrite()) {
            finish();
        }
    }

    /** Runs the chain, if there is one. It is gone afterwards, even if it failed. */
    void finish() {
        try {
            if (!sequential.isEmpty()) {
                session.print("mosaig: the latches stay as they are; not run: " + String.join(", ", sequential));
            }
            if (!steps.isEmpty()) {
                run();
            }
            if (wantsFigures) {
                new FileCommands(session).printStats();
            }
            xaiger.write();
        } finally {
            xaiger.forgetWrites();
            steps.clear();
            sequential.clear();
            wantsFigures = false;
        }
    }

    private void run() {
        if (intent.takeWork()) {
            targets.loadCells();
            runner.run(intent.request(String.join(", ", steps), targets, xaiger.current()))
                    .ifPresent(xaiger::update);
        } else if (intent.target() == Request.Target.GRAPH) {
            session.update(session.design().with(session.circuit().logic()));
        }
        subject = session.design();
    }
}
