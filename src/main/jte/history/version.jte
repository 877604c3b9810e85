@import java.util.List
@import java.util.stream.Stream
@import org.commonplace.blueprints.history.VersionsController
@import org.commonplace.core.version.VersionService
@import org.commonplace.core.version.VersionedKind
@import org.commonplace.web.page.Page
@param Page page
@param VersionService.History history
@param VersionService.Saved saved
@param VersionedKind.View view
@param List<VersionsController.Comparison> changes
!{var entry = history.entry();}
${page.layout(page.t("Version {number}", saved.number()), @`<link rel="stylesheet" href="${page.asset("history/history.css")}">`, @`
  <h1>${page.t("Version {number}", saved.number())}</h1>
  <p class="lead"><bdi>${entry.title()}</bdi> · @template.web.time(page = page, time = saved.createdAt(), exact = true)</p>
  @for(String problem : Stream.of("title", "content").flatMap(name -> page.problems(name).stream()).toList())
    <p class="error">${problem}</p>
  @endfor
  <form class="actions" method="post" action="${page.url(".restoreVersion", entry.id(), saved.number())}">
    ${page.csrf()}
    <input type="hidden" name="version" value="${entry.version()}">
    <button class="primary">${page.t("Restore this version")}</button>
    <a class="button" href="${page.url(".versions", entry.id())}">${page.t("All versions")}</a>
  </form>
  <section class="group comparison">
    <h2>${page.t("What has changed since")}</h2>
    @if(changes.isEmpty())
      <p class="hint">${page.t("The words are the same. Only formatting, links or pictures can differ.")}</p>
    @else
      <p class="hint">${page.tHtml("<del>Struck out</del> is only in this version. <ins>Underlined</ins> is only in the current one.")}</p>
    @endif
    @for(var change : changes)
      <h3 class="eyebrow">${page.t(change.label())}</h3>
      <p class="bio" dir="auto" translate="no">@for(var part : change.parts())${part.same()}@if(!part.removed().isEmpty())<del>${part.removed()}</del>@endif@if(!part.added().isEmpty())<ins>${part.added()}</ins>@endif@endfor</p>
    @endfor
  </section>
  <section class="group">
    <h2>${page.t("This version in full")}</h2>
    @if(view.html().isEmpty())
      @for(var section : view.sections().stream().filter(each -> !each.text().isEmpty()).toList())
        <h3 class="eyebrow">${page.t(section.label())}</h3>
        <p class="bio" dir="auto" translate="no">${section.text()}</p>
      @endfor
    @else
      <div class="prose" dir="auto">${page.html(view.html())}</div>
    @endif
  </section>
`)}
