package org.commonplace.web.file;

import jakarta.enterprise.context.RequestScoped;

/** Counts the pictures that this request's page has rendered. */
@RequestScoped
class PictureCounter {
    private int rendered;

    int next() {
        return ++rendered;
    }
}
