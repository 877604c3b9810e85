@import org.commonplace.core.audit.AuditEvent
@import org.commonplace.core.store.Listing
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param Listing<AuditEvent> listing
@template.admin.frame(page = page, title = "Audit", body = @`
  @if(listing.total() == 0)
    <div class="empty"><p>What admins do to members, entries and the site will be recorded here.</p></div>
  @endif
  <ul class="rows">
    @for(var event : listing.items())
      <li>
        <div>
          <strong>${ExternalNames.label(event.action().replaceAll("[._]", " "))}</strong>: ${event.subject()}
          <p class="hint">By ${event.isByOperator() ? "the operator" : "@" + event.actor()} · @template.web.time(time = event.happenedAt(), exact = true)</p>
        </div>
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)
