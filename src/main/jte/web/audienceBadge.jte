@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Visibility
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
!{var groups = page.audiences().groupsOf(entry);}
@if(!groups.isEmpty())
  @for(var group : groups)
    <a class="badge group-name" href="${page.url("groups.group", group.id())}"><bdi>${group.name()}</bdi></a>
  @endfor
@elseif(entry.visibility() == Visibility.PUBLIC)
  <span class="badge public" title="${page.t(EnumLabels.choice(Visibility.PUBLIC))}">${page.t(EnumLabels.of(Visibility.PUBLIC))}</span>
@elseif(entry.visibility() != Visibility.MEMBERS || !page.isSitePrivate())
  <span class="badge">${page.t(EnumLabels.of(entry.visibility()))}</span>
@endif
