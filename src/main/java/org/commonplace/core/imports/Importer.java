package org.commonplace.core.imports;

import java.util.Set;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.i18n.Message;

/** Reads one product's export. A blueprint lists it in a child with which it extends {@code imports}. */
@ExtensionApi
public interface Importer {
    /** Returns the name of the format. It is stored and is part of the API, so it must never change. */
    String name();

    /** Returns the product's name. */
    String product();

    /** Decides by the content. It reads little, because every importer is asked. */
    boolean recognises(Archive archive);

    /**
     * Passes every item to the run. It is called for the preview, and again for the import and after each interruption. So the calls
     * to the run must depend on nothing but the archive, and all that is written must be written inside {@link ImportRun#take}.
     */
    void read(Archive archive, ImportRun run);

    /** Returns a text such as "3 photos", for a noun that this importer gives to its items. */
    Message count(String noun, long number);

    /** Returns the choices that the preview page offers for this format. */
    Set<Trait> traits();

    enum Trait {
        /** Its entries are private unless the member chooses another audience. */
        PRIVATE_BY_DEFAULT,
        /** It does not say what was hidden, so its entries are at most for members unless the member chooses another audience. */
        MEMBERS_BY_DEFAULT,
        /** It names pictures on other hosts. */
        REMOTE_PICTURES,
        /** It names pictures by their paths on the old site, but does not name that site. */
        NEEDS_SITE_URL,
        /** Its entries have authors, for whom an admin can make accounts. */
        AUTHORS
    }
}
