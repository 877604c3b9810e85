@import java.time.Instant
@import java.util.Locale
@import org.commonplace.core.i18n.Formats
@import org.commonplace.web.page.Page
@param Instant time
@param boolean exact = false
@param boolean relative = false
@param Page page = null
!{Formats formats = page == null ? Formats.of(Locale.ENGLISH) : page.formats();}<time aria-live="${relative ? "off" : null}" datetime="${time.toString()}" data-exact="${exact}" data-relative="${relative ? "true" : null}" title="${relative ? formats.dateAndTime(time) : null}">${exact && !relative ? formats.dateAndTime(time) : formats.date(time)}</time>
