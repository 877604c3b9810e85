@import java.util.List
@import org.commonplace.core.group.Group
@import org.commonplace.web.page.Page
@param Page page
@param List<Group> groups
!{var self = page.viewer().user().orElseThrow();}
${page.layout(page.t("Groups"), @`
  <h1>${page.t("Groups")}</h1>
  <p class="lead">${page.t("Share with some of the members, such as one branch of the family. Only its members and the admins know that a group exists.")}</p>
  <ul class="rows people">
    @for(var group : groups)
      <li>
        <div>
          <a href="${page.url(".group", group.id())}"><bdi>${group.name()}</bdi></a>
          <p class="hint">${page.t("{count, plural, one {# member} other {# members}}", group.members().size())}</p>
        </div>
        @if(!group.has(self))
          <span class="badge">${page.t("You are not in it")}</span>
        @endif
      </li>
    @endfor
  </ul>
  <form class="group" method="post" action="${page.url(".create")}">
    <h2>${page.t("New group")}</h2>
    ${page.csrf()}
    @template.web.field(page = page, name = "name", label = page.t("Name of the group"), value = page.typed("name"), required = true)
    <button class="primary">${page.t("Make the group")}</button>
  </form>
`)}
