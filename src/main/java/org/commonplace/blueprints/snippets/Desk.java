package org.commonplace.blueprints.snippets;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.commonplace.core.Turns;
import org.commonplace.core.settings.Limits;

/** A file takes ten times its size while it is shown or saved, so only so many large ones are open at once. */
@RequestScoped
public class Desk {
    /** Bytes that need no turn, and of which a whole list fits in memory. */
    static final int SMALL = 50_000;

    @Inject
    Room room;

    @Inject
    Limits limits;

    private int held;

    @ApplicationScoped
    static class Room {
        @Inject
        Limits limits;

        private Turns turns;

        @PostConstruct
        void measure() {
            turns = new Turns(limits.snippetBytes() / 2 * 3, "Too many large snippets are open at once");
        }

        Turns turns() {
            return turns;
        }
    }

    /** Until the request ends. It lets go before it asks for more, or two requests could each wait for the other. */
    void reserve(long bytes) {
        int wanted = (int) Math.min(bytes, limits.snippetBytes());
        if (wanted > Math.max(held, SMALL)) {
            leave();
            room.turns().enter(wanted);
            held = wanted;
        }
    }

    @PreDestroy
    void leave() {
        room.turns().leave(held);
        held = 0;
    }
}
