package org.commonplace.blueprints.pages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.commonplace.blueprints.pages.StandingPageService.StandingPageChange;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.kind.JsonKindResource;

@PagesBinding
@Path("/v2/pages")
@ApplicationScoped
public class StandingPagesResource
        extends JsonKindResource<MarkdownEntry, StandingPageChange, StandingPagesResource.StandingPageJson> {

    public record StandingPageJson(@Inline EntryHead head, String content, String contentHtml) implements JsonOutput {}

    /** The items cannot be called {@code pages}, because every paged list has a count of that name. */
    @GET
    @Public
    @Override
    @Operation(value = "List standing pages, newest first", paged = true, items = "entries")
    public PagedJson<StandingPageJson> list() {
        return page(service.published());
    }

    @Override
    protected StandingPageJson json(MarkdownEntry page) {
        return new StandingPageJson(head(page), page.content(), kinds.absoluteHtml(page.entry(), page.html()));
    }
}
