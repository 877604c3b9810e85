@import org.commonplace.web.page.Page
@param Page page
@if(page.viewer().isSignedIn())
  @for(var item : page.createButtons())
    <a class="button primary" href="${item.url()}">${item.label()}</a>
  @endfor
@elseif(page.isSignUpOpen())
  <a class="button primary" href="${page.url("auth.register")}">${page.t("Make an account")}</a>
@else
  <a class="button primary" href="${page.signInUrl()}">${page.t("Sign in")}</a>
@endif
