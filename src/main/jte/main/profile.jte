@import java.util.List
@import java.util.Optional
@import org.commonplace.core.account.User
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.social.Follow
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param User member
@param Optional<Follow> follow
@param boolean blocked
@param Listing<Entry> listing
${page.layout(member.name(), @`
  <meta property="og:type" content="profile">
  <meta property="og:url" content="${page.link(".profile", member.username()).absolute()}">
  <meta property="og:description" content="${member.bio()}">
  @template.web.previewIcon(page = page)
  @if(!page.isSitePrivate())
    <link rel="alternate" type="application/atom+xml" title="${member.name()}" href="${page.url(".memberFeed", member.username())}">
  @endif
`, @`
  <header class="profile">
    @template.web.avatar(page = page, user = member, large = true)
    <div>
      <h1 dir="auto">${member.name()}</h1>
      <p class="hint"><span translate="no">${"@" + member.username()}</span> · ${page.tHtml("joined {date}", @`@template.web.time(page = page, time = member.createdAt())`)}@if(!page.isSitePrivate()) · <a href="${page.url(".memberFeed", member.username())}">${page.t("Feed")}</a>@endif</p>
    </div>
    @if(page.viewer().is(member))
      <a class="button small" href="${page.url("auth.settings")}">${page.t("Edit profile")}</a>
    @elseif(blocked)
      @template.web.action(page = page, url = page.url(".unblock", member.username()), label = page.t("Unblock"))
    @elseif(follow.isPresent())
      @template.web.action(page = page, url = page.url(".unfollow", member.username()), label = page.t("Unfollow"))
    @elseif(page.viewer().isSignedIn())
      @template.web.action(page = page, url = page.url(".follow", member.username()), label = page.t("Follow"))
    @endif
  </header>
  @if(!member.bio().isEmpty())
    <p class="bio" dir="auto">${member.bio()}</p>
  @endif
  @if(follow.isPresent() && !follow.get().isAccepted())
    <p class="hint">${page.t("You will see what {name} shares with followers once they accept you.", member.name())}</p>
  @endif
  @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
    @if(page.viewer().is(member))
      <p>${page.t("You have not published anything yet.")}</p>
      @template.web.start(page = page)
    @elseif(blocked)
      <p>${page.t("You have blocked {name}, so nothing of theirs is listed for you.", member.name())}</p>
    @else
      <p>${page.tHtml("{name} has not shared anything with you yet. See <a href=\"{url}\">what others have</a>.", member.name(), page.url(".index"))}</p>
    @endif
  `)
  @if(page.viewer().isSignedIn() && !page.viewer().is(member) && !blocked)
    <details class="tools">
      <summary class="hint">${page.t("Block {name}", member.name())}</summary>
      <p class="hint intro">${page.t("You stop following each other, and stop seeing each other’s entries in lists. They cannot follow you, comment on what you write or notify you. Anything public can still be read by signing out.")}</p>
      @template.web.action(page = page, url = page.url(".block", member.username()), label = page.t("Block"), style = "danger")
    </details>
  @endif
`)}
