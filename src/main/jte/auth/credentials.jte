@import java.util.List
@import org.commonplace.core.account.Credential
@import org.commonplace.web.page.Page
@param Page page
@param List<Credential> credentials
@param Credential inUse
<ul class="rows">
  @for(var credential : credentials)
    <li>
      <div>
        <strong>${credential.label()}</strong>
        <p class="hint">Last used @template.web.time(time = credential.lastUsedAt(), exact = true) · ends @template.web.time(time = credential.expiresAt())</p>
      </div>
      @if(credential.id() == inUse.id())
        <span class="badge">This browser</span>
      @else
        @template.web.action(page = page, url = page.url(".revoke", credential.id()), label = "Revoke")
      @endif
    </li>
  @endfor
</ul>
