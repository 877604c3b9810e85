@import java.time.Instant
@import org.commonplace.web.page.DateFormatter
@param Instant time
@param boolean exact = false
@param boolean relative = false
<time aria-live="${relative ? "off" : null}" datetime="${time.toString()}" data-exact="${exact}" data-relative="${relative ? "true" : null}" title="${relative ? DateFormatter.format(time, true) : null}">${DateFormatter.format(time, exact && !relative)}</time>
