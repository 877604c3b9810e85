package org.commonplace.blueprints.snippets;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonplace.blueprints.snippets.file.FileText;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.blueprints.snippets.model.SnippetQueryService;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.core.Refusal;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.file.Download;
import org.commonplace.web.file.Downloads;
import org.jspecify.annotations.Nullable;

@SnippetsBinding
@Public
@PublicWithKey
@Download
@Path("/snippets")
@ApplicationScoped
public class SnippetFilesResource {
    @Inject
    SnippetService snippetService;

    @Inject
    SnippetQueryService snippetQueries;

    @Inject
    Downloads downloads;

    @Inject
    CurrentUser current;

    /** Always responds with plain text. With the site's {@code nosniff} header, this prevents scripts in HTML or SVG files from running. */
    @GET
    @Path("{id}/raw/{name}")
    public Response raw(
            @PathParam("id") long id,
            @PathParam("name") String name,
            @QueryParam("revision") @Nullable Integer revision,
            @QueryParam("key") @Nullable String key,
            @QueryParam("download") @Nullable String download) {
        Snippet snippet = snippetQueries.read(current.viewer(), snippetService.ref(id, key), revision);
        FileText text = snippet.file(name).orElseThrow(Refusal.Missing::new).text();
        return send(
                snippet,
                "text/plain;charset=" + text.charset().name(),
                Downloads.disposition(download != null, name),
                text.bytes());
    }

    @GET
    @Path("{id}/zip")
    public Response zip(
            @PathParam("id") long id,
            @QueryParam("revision") @Nullable Integer revision,
            @QueryParam("key") @Nullable String key)
            throws IOException {
        Snippet snippet = snippetQueries.read(current.viewer(), snippetService.ref(id, key), revision);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
            for (SnippetFile file : snippet.files()) {
                ZipEntry entry = new ZipEntry(file.name());
                entry.setTimeLocal(LocalDateTime.ofInstant(snippet.entry().updatedAt(), ZoneOffset.UTC));
                zip.putNextEntry(entry);
                zip.write(file.text().bytes());
            }
        }
        String stem = snippet.entry().slug().isEmpty()
                ? "snippet-" + id
                : snippet.entry().slug();
        return send(snippet, "application/zip", Downloads.disposition(true, stem + ".zip"), bytes.toByteArray());
    }

    private Response send(Snippet snippet, String type, String disposition, byte[] bytes) {
        String tag = snippet.entry().uuid() + "-" + snippet.entry().version() + "-" + snippet.revision();
        return downloads.send(
                new Downloads.Sent(type, disposition, tag, bytes.length, () -> new ByteArrayInputStream(bytes)));
    }
}
