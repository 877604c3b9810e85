@import java.time.Instant
@import org.commonplace.web.page.Dates
@param Instant time
@param boolean exact = false
<time datetime="${time.toString()}" data-exact="${exact}">${Dates.format(time, exact)}</time>
