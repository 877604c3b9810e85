package org.commonplace.core.imports;

import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;

/**
 * An item of an export that is about to be imported.
 *
 * @param noun what the report counts it as, such as {@code photo}
 * @param limit the widest audience that the source allows
 * @param notes what is changed or left out of it
 */
@ExtensionApi
public record Candidate(String noun, String label, Visibility limit, boolean draft, List<Message> notes) {}
