@import org.commonplace.web.page.Page
@param Page page
@param String current
<h1>Settings</h1>
<nav class="tabs" aria-label="Settings">
  @template.web.tab(url = page.url(".settings"), label = "Account", current = current.equals("account"))
  @template.web.tab(url = page.url(".avatar"), label = "Picture", current = current.equals("picture"))
  @template.web.tab(url = page.url(".notifications"), label = "Notifications", current = current.equals("notifications"))
  @template.web.tab(url = page.url(".sessions"), label = "Sessions", current = current.equals("sessions"))
</nav>
