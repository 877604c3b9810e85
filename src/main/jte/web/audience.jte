@import gg.jte.Content
@import org.commonplace.core.entry.Audience
@import org.commonplace.core.text.Texts
@import org.commonplace.web.audience.AudienceForm
@import org.commonplace.web.page.Page
@param Page page
@param AudienceForm audience
@param Content buttons
!{var groups = page.audiences().groups();}
!{var left = audience.groupIds().stream().filter(id -> groups.stream().noneMatch(group -> id.equals(String.valueOf(group.id())))).limit(Audience.MAX_GROUPS).toList();}
<div class="publish">
  @template.web.visibility(page = page, value = audience.visibility(), label = page.t("Who can see it"), withGroups = !groups.isEmpty())
  @if(!groups.isEmpty() || !left.isEmpty() || !page.problems("group_ids").isEmpty())
    <fieldset class="groups" aria-describedby="group_ids-help">
      <legend>${page.t("Groups")}</legend>
      @for(var group : groups)
        <label class="check"><input type="checkbox" name="group_ids" value="${group.id()}" checked="${audience.groupIds().contains(String.valueOf(group.id()))}"> <bdi>${group.name()}</bdi></label>
      @endfor
      @for(String id : left)
        <label class="check"><input type="checkbox" name="group_ids" value="${Texts.excerpt(id, 20)}" checked> ${page.t("A group that you are not in")}</label>
      @endfor
      @template.web.help(page = page, name = "group_ids", problems = page.problems("group_ids"))
    </fieldset>
  @endif
  <p class="actions">${buttons}</p>
</div>
