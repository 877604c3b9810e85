package org.commonplace.core.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Supplier;

/** Runs part of a method in a transaction, so that the method's slow work does not hold a connection. */
@ApplicationScoped
@Transactional
public class TransactionRunner {

    public <T> T call(Supplier<T> work) {
        return work.get();
    }

    public void run(Runnable work) {
        work.run();
    }
}
