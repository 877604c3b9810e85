@import java.util.Locale
@import org.commonplace.web.page.NavItem
@import org.commonplace.web.page.Page
@param Page page
@if(page.viewer().isSignedIn())
  @for(var item : page.menu(NavItem.Place.CREATE))
    <a class="button primary" href="${item.url()}">New ${item.label().toLowerCase(Locale.ROOT)}</a>
  @endfor
@elseif(page.isSignUpOpen())
  <a class="button primary" href="${page.url("auth.register")}">Make an account</a>
@else
  <a class="button primary" href="${page.signInUrl()}">Sign in</a>
@endif
