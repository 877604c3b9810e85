@import java.util.Optional
@import org.commonplace.web.Failure
@import org.commonplace.web.page.ErrorPageRenderer
@import org.commonplace.web.page.FormRecovery
@import org.commonplace.web.page.Page
@param Page page
@param Failure failure
@param String heading
@param Optional<FormRecovery.Resubmission> again
@param boolean reload
@param String writing
@param Boolean mayNeedSignIn = false
@param String detail = ""
@param ErrorPageRenderer.Advice advice = null
!{boolean signedOut = again.filter(FormRecovery.Resubmission::signedOut).isPresent();}
${page.layout(signedOut ? page.t("Sign in again") : mayNeedSignIn ? page.t("Sign in to see this") : heading, @`
  @if(mayNeedSignIn)
    <section class="group" id="sign-in-first">
      <h1>${page.t("Sign in to see this")}</h1>
      <p>${page.t("This page may be for members only. After you sign in, you come back to it.")}</p>
      <a class="button primary" href="${page.signInUrl()}">${page.t("Sign in")}</a>
    </section>
    <h2>${heading}</h2>
  @else
    <p class="eyebrow">${page.t("Error {status}", failure.status())}</p>
    <h1>${signedOut ? page.t("Sign in again") : heading}</h1>
  @endif
  <p class="lead">${page.t("{sentence}.", failure.message())}</p>
  @if(advice != null)
    <p id="advice">${advice.text()}</p>
  @endif
  @if(!failure.id().isEmpty())
    <p>${page.tHtml("Whoever runs this site can find it in the log as <code>{id}</code>.", failure.id())}</p>
  @endif
  @if(again.isPresent())
    <form class="group" id="again" method="post" action="${again.get().action()}" enctype="multipart/form-data">
      @for(var field : again.get().fields().entrySet())
        @for(String value : field.getValue())
          <input type="hidden" name="${field.getKey()}" value="${value}">
        @endfor
      @endfor
      <h2>${page.t("This page keeps your form")}</h2>
      <p class="hint">${signedOut ? page.t("Sign in, which opens a new tab. Then come back to this one and send it.") : page.t("Leave it open, and send it when the site is ready.")}</p>
      <div class="actions">
        @if(signedOut)
          <a class="button" href="${page.url("auth.login")}" target="_blank">${page.t("Sign in")}</a>
        @endif
        <button class="primary">${page.t("Send it again")}</button>
      </div>
    </form>
  @elseif(reload)
    <p>${page.t("Your browser still has the form. Leave this page open, and reload it later to send the form again.")}</p>
  @endif
  @if(!writing.isEmpty())
    @template.web.field(page = page, name = "writing", label = page.t("What you wrote"), value = writing, rows = 12, hint = page.t("Copy this before you leave the page."))
  @endif
  @if(!detail.isEmpty())
    <div class="prose"><pre>${detail}</pre></div>
  @endif
  <p class="actions">
    @if(advice != null)
      <a class="button${mayNeedSignIn ? "" : " primary"}" href="${advice.link().href()}">${advice.label()}</a>
    @endif
    <a class="button${again.isPresent() || advice != null || mayNeedSignIn ? "" : " primary"}" href="${page.url("main.index")}">${page.t("Go to the home page")}</a>
    @if(!signedOut && !mayNeedSignIn && !page.viewer().isSignedIn() && failure.status() < 405)
      <a class="button" href="${page.signInUrl()}">${page.t("Sign in")}</a>
    @endif
  </p>
`)}
