@import org.commonplace.core.imports.Import
@import org.commonplace.core.imports.ImportState
@import org.commonplace.web.page.Page
@param Page page
@param Import subject
<div class="import-progress" data-module="${page.asset("imports/progress.mjs")}" data-state="${subject.state().name()}">
  @if(subject.state() == ImportState.RUNNING)
    <progress aria-labelledby="import-status" max="${Math.max(1, subject.total().orElse(1L))}" value="${subject.done()}"></progress>
    <p id="import-status">${page.t("Done: {done} of {total}", subject.done(), subject.total().orElse(0L))}</p>
  @else
    <progress aria-labelledby="import-status"></progress>
    <p id="import-status">${subject.state() == ImportState.READING ? page.t("Found so far: {count}", subject.done()) : page.t("Still to do: {count}", subject.done())}</p>
  @endif
</div>
<p class="hint">${page.tHtml("You can leave this page, and the work goes on. <a href=\"{url}\">Check again</a>", page.url(".report", subject.id()))}</p>
