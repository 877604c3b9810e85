@import org.commonplace.core.group.Group
@import org.commonplace.web.page.Page
@param Page page
@param Group group
!{var self = page.viewer().user().orElseThrow();}
@template.groups.frame(page = page, group = group, current = "settings", body = @`
  @if(group.isManagedBy(self))
    <form class="group" method="post" action="${page.url(".rename", group.id())}">
      ${page.csrf()}
      @template.web.field(page = page, name = "name", label = page.t("Name of the group"), value = page.refusal().isPresent() ? page.typed("name") : group.name(), required = true)
      <button class="primary">${page.t("Save")}</button>
    </form>
  @endif
  @if(group.has(self))
    <section class="group">
      <h2>${page.t("Leave the group")}</h2>
      <p class="hint">${group.members().size() == 1 ? page.t("You are its only member, so leaving deletes it.") : page.t("You will no longer see what others shared with it. What you shared stays there.")}</p>
      @template.web.action(page = page, url = page.url(".removeMember", group.id(), self.username()), label = page.t("Leave"))
    </section>
  @endif
  @if(group.isManagedBy(self) || self.isAdmin())
    <details class="group">
      <summary>${page.t("Delete the group")}</summary>
      <p>${page.t("No entry is deleted. An entry that was shared only with this group becomes visible to its author alone. This cannot be undone.")}</p>
      @template.web.action(page = page, url = page.url(".delete", group.id()), label = page.t("Delete for good"), style = "danger")
    </details>
  @endif
`)
