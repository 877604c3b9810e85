@import java.util.List
@import org.commonplace.core.job.Job
@import org.commonplace.core.mail.Email
@import org.commonplace.core.store.Listing
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Job> listing
@param List<Email> kept
@template.admin.frame(page = page, title = "Jobs", body = @`
  @if(listing.total() == 0)
    <div class="empty"><p>No job has failed. Mail that cannot be sent would wait here, with the reason.</p></div>
  @endif
  <ul class="rows jobs">
    @for(var job : listing.items())
      <li>
        <div>
          <strong>${job.type()}</strong> ${job.subject()}
          <p class="error">${job.lastError()}</p>
          <p class="hint">
            ${ExternalNames.count(job.attempts(), "attempt")} since @template.web.time(time = job.createdAt(), exact = true) ·
            @if(job.runAt() == null)given up@else next at @template.web.time(time = job.runAt(), exact = true)@endif
          </p>
        </div>
        @template.web.action(page = page, url = page.url(".retryJob", job.id()), label = "Retry now", style = "primary")
        @template.web.action(page = page, url = page.url(".discardJob", job.id()), label = "Discard")
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
  @if(!kept.isEmpty())
    <h2>Mail kept by the testing profile</h2>
    @for(var letter : kept)
      <article class="letter" data-to="${letter.to()}">
        <p><strong>${letter.subject()}</strong> to ${letter.to()}</p>
        <pre class="source" tabindex="0">${letter.text()}</pre>
      </article>
    @endfor
  @endif
`)
