package org.commonplace.kit;

/** Builds links by endpoint name. Use {@link Links} in a request, and {@link Registry#from} where there is none, as in a job. */
public interface Linker {
    Link to(String endpoint, Object... values);
}
