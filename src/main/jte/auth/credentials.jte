@import java.util.List
@import org.commonplace.core.account.Credential
@import org.commonplace.core.account.CredentialService
@import org.commonplace.core.i18n.Message
@import org.commonplace.web.page.Page
@param Page page
@param List<Credential> credentials
@param Credential inUse
<ul class="rows">
  @for(var credential : credentials)
    <li>
      <div>
        <strong translate="no">${credential.label().equals(CredentialService.UNNAMED_TOKEN) ? page.t(Message.lookUp(credential.label())) : credential.label()}</strong>
        <p class="hint">${page.tHtml("Last used {used} · ends {expiry}", @`@template.web.time(page = page, time = credential.lastUsedAt(), exact = true)`, @`@template.web.time(page = page, time = credential.expiresAt())`)}</p>
      </div>
      @if(credential.id() == inUse.id())
        <span class="badge">${page.t("This browser")}</span>
      @else
        @template.web.action(page = page, url = page.url(".revoke", credential.id()), label = page.t("Revoke"))
      @endif
    </li>
  @endfor
</ul>
