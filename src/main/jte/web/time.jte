@import java.time.Instant
@import org.commonplace.web.page.DateFormatter
@param Instant time
@param boolean exact = false
<time datetime="${time.toString()}" data-exact="${exact}">${DateFormatter.format(time, exact)}</time>
