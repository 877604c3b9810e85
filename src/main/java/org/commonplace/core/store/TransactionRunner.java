package org.commonplace.core.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Supplier;
import org.commonplace.annotation.ExtensionApi;

/** Runs part of a method in a transaction, so that the method's slow work does not hold a connection. */
@ExtensionApi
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
