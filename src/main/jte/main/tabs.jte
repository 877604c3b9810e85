@import org.commonplace.web.page.Page
@param Page page
@param String current
<h1>Members</h1>
@if(page.viewer().isSignedIn())
  <nav class="tabs" aria-label="Members">
    @template.web.tab(url = page.url(".members"), label = "Everyone", current = current.equals("members"))
    @template.web.tab(url = page.url(".following"), label = "Following", current = current.equals("following"))
    @template.web.tab(url = page.url(".followers"), label = "Followers", current = current.equals("followers"))
    @template.web.tab(url = page.url(".blocked"), label = "Blocked", current = current.equals("blocked"))
  </nav>
@endif
