@import java.util.Optional
@import org.commonplace.web.page.Page
@param Page page
@param Optional<Long> groupId
@for(var group : page.audiences().groups())
  @if(groupId.equals(Optional.of(group.id())))
    <span class="badge"><bdi>${group.name()}</bdi></span>
  @endif
@endfor
