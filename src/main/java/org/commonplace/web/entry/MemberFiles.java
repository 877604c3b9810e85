package org.commonplace.web.entry;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;

/** Lets a kind write into a member's export what is no entry, such as a shopping list. */
@ExtensionApi
public final class MemberFiles {
    private final ZipOutputStream zip;
    private final User member;

    MemberFiles(ZipOutputStream zip, User member) {
        this.zip = zip;
        this.member = member;
    }

    public User member() {
        return member;
    }

    /** Writes a Markdown file. Its front matter also names what it is, so that an import of posts leaves it out. */
    public void markdown(String path, String kind, Map<String, ?> frontMatter, String body) throws IOException {
        Map<String, Object> head = new TreeMap<>(frontMatter);
        head.put("commonplace", Map.of("kind", kind));
        zip.putNextEntry(new ZipEntry(path));
        zip.write(Export.document(head, body));
    }
}
