package org.commonplace.core.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Supplier;

/** A transaction round part of a method, for one whose slow work must not hold a connection. */
@ApplicationScoped
@Transactional
public class Transactions {

    public <T> T call(Supplier<T> work) {
        return work.get();
    }

    public void run(Runnable work) {
        work.run();
    }
}
