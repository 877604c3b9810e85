@import java.util.List
@import java.util.Optional
@import org.commonplace.blueprints.auth.passkey.Passkey
@import org.commonplace.blueprints.auth.passkey.RelyingParty
@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param List<Passkey> passkeys
@param RelyingParty party
@param Optional<String> options
@param boolean recent
@param long renaming
<section class="group" id="passkeys">
  <h2>${page.t("Passkeys")}</h2>
  <p class="hint">${page.t("A passkey signs you in with your fingerprint, face or screen lock. There is nothing to remember.")}</p>
  <ul class="rows methods">
    @for(var passkey : passkeys)
      <li>
        <div>
          <strong translate="no">${passkey.name()}</strong>
          <p class="hint">
            @if(!passkey.host().equals(party.id()))
              ${page.t("It was made for {host}, and does not work at this address.", passkey.host())}
            @elseif(passkey.lastUsedAt().isPresent())
              ${page.tHtml("Last used {used}", @`@template.web.time(page = page, time = passkey.lastUsedAt().get(), exact = true)`)}
            @else
              ${page.tHtml("Added {added}", @`@template.web.time(page = page, time = passkey.createdAt())`)}
            @endif
          </p>
        </div>
        @if(recent)
          !{String field = "name-" + passkey.id();}
          !{List<String> problems = renaming == passkey.id() ? page.problems("name") : List.of();}
          @template.web.action(page = page, url = page.url("auth.security.removePasskey", passkey.id()), label = page.t("Remove"))
          <details open="${!problems.isEmpty()}">
            <summary>${page.t("Rename")}</summary>
            <form class="inline" method="post" action="${page.url("auth.security.renamePasskey", passkey.id())}">
              ${page.csrf()}
              <div class="field">
                <label for="${field}">${page.t("Name")}</label>
                <input id="${field}" name="name" value="${problems.isEmpty() ? passkey.name() : Texts.excerpt(page.typed("name"), 1000)}" required aria-invalid="${String.valueOf(!problems.isEmpty())}" aria-describedby="${field}-help">
                @template.web.help(page = page, name = field, problems = problems)
              </div>
              <button>${page.t("Save")}</button>
            </form>
          </details>
        @endif
      </li>
    @endfor
  </ul>
  @if(party.obstacle().isPresent())
    <p class="notice">${page.t("{sentence}.", party.obstacle().get())} ${page.t("Whoever runs the site can change that.")}</p>
  @elseif(recent)
    <form class="passkey" method="post" action="${page.url("auth.security.addPasskey")}" data-module="${page.asset("auth/passkey.mjs")}" data-options="${options.orElseThrow()}">
      @template.auth.passkeyButton(page = page, label = page.t("Add a passkey"), style = "primary")
      <noscript><p class="hint">${page.t("Passkeys need JavaScript.")}</p></noscript>
    </form>
  @endif
</section>
