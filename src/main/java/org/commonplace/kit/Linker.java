package org.commonplace.kit;

/** Builds links by endpoint name. {@link Links} does so for a request, and {@link Registry#from} for a job, which has none. */
public interface Linker {
    Link to(String endpoint, Object... values);
}
