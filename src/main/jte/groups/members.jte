@import org.commonplace.core.account.User
@import org.commonplace.core.group.Group
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Group group
@param String search
@param Slice<User> candidates
!{boolean manages = group.isManagedBy(page.viewer().user().orElseThrow());}
@template.groups.frame(page = page, group = group, current = "members", body = @`
  <ul class="rows people" id="members">
    @for(var member : group.members())
      <li>
        @template.web.person(page = page, member = member.user(), standing = member.isManager() ? page.t("Manager") : "")
        @if(manages && !page.viewer().is(member.user()))
          <form method="post" action="${page.url(".changeRole", group.id(), member.user().username())}">
            ${page.csrf()}
            <input type="hidden" name="manager" value="${member.isManager() ? "" : "on"}">
            <button class="small">${member.isManager() ? page.t("Make an ordinary member") : page.t("Make a manager")}</button>
          </form>
          @template.web.action(page = page, url = page.url(".removeMember", group.id(), member.user().username()), label = page.t("Remove"))
        @endif
      </li>
    @endfor
  </ul>
  @if(manages)
    <section class="group" id="add">
      <h2>${page.t("Add members")}</h2>
      <p class="hint">${page.t("A new member also sees what was shared with the group before.")}</p>
      @if(candidates.next() != null || !search.isEmpty())
        <form class="inline" action="${page.url(".members", group.id())}#add">
          @template.web.field(page = page, name = "q", label = page.t("Name"), type = "search", value = search)
          <button>${page.t("Find")}</button>
        </form>
      @endif
      @if(candidates.items().isEmpty())
        <p>${search.isEmpty() ? page.t("Everyone on this site is in the group.") : page.t("Nobody outside the group has that name.")}</p>
      @endif
      <ul class="rows people candidates">
        @for(var candidate : candidates.items())
          <li>
            @template.web.person(page = page, member = candidate)
            @template.web.action(page = page, url = page.url(".addMember", group.id(), candidate.username()), label = page.t("Add"))
          </li>
        @endfor
      </ul>
    </section>
  @endif
`)
