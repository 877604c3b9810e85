package org.commonplace.web.request;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.media.MediaCategory;

/** Marks a route whose form may contain videos or attachments, which have larger limits than other files. */
@ExtensionApi
@Retention(RUNTIME)
@Target(METHOD)
public @interface AcceptsMedia {
    MediaCategory[] value();
}
