@import java.util.List
@import org.commonplace.core.job.Job
@import org.commonplace.core.mail.Email
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Job> listing
@param List<Email> kept
@template.admin.frame(page = page, section = "Jobs", body = @`
  @if(listing.total() == 0)
    <div class="empty"><p>${page.t("No job has failed. Mail that cannot be sent would wait here, with the reason.")}</p></div>
  @endif
  <ul class="rows jobs">
    @for(var job : listing.items())
      <li>
        <div>
          <span translate="no"><strong>${job.type()}</strong> ${job.subject()}</span>
          <p class="error" translate="no">${job.lastError()}</p>
          <p class="hint">
            ${page.tHtml("{count, plural, one {# attempt} other {# attempts}} since {time}", job.attempts(), @`@template.web.time(page = page, time = job.createdAt(), exact = true)`)} ·
            @if(job.runAt() == null)${page.t("given up")}@else ${page.tHtml("next at {time}", @`@template.web.time(page = page, time = job.runAt(), exact = true)`)}@endif
          </p>
        </div>
        @template.web.action(page = page, url = page.url(".retryJob", job.id()), label = page.t("Retry now"), style = "primary")
        @template.web.action(page = page, url = page.url(".discardJob", job.id()), label = page.t("Discard"))
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
  @if(!kept.isEmpty())
    <h2>${page.t("Mail kept by the testing profile")}</h2>
    @for(var email : kept)
      <article class="letter" data-to="${email.to()}">
        <p>${page.tHtml("{subject} to {address}", @`<strong translate="no">${email.subject()}</strong>`, email.to())}</p>
        <pre class="source" tabindex="0">${email.text()}</pre>
      </article>
    @endfor
  @endif
`)
