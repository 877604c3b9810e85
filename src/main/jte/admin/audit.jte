@import org.commonplace.core.audit.AuditEvent
@import org.commonplace.core.store.Listing
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param Listing<AuditEvent> listing
@template.admin.frame(page = page, section = "Audit", body = @`
  @if(listing.total() == 0)
    <div class="empty"><p>${page.t("What admins do to members, entries and the site will be recorded here.")}</p></div>
  @endif
  <ul class="rows">
    @for(var event : listing.items())
      <li>
        <div>
          <span translate="no"><strong>${ExternalNames.label(event.action().replaceAll("[._]", " "))}</strong>: ${event.subject()}</span>
          <p class="hint">${event.isByOperator() ? page.tHtml("By the operator") : page.tHtml("By {username}", @`<span translate="no">${"@" + event.actor()}</span>`)} · @template.web.time(page = page, time = event.happenedAt(), exact = true)</p>
        </div>
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)
