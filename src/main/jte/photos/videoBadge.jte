@import java.util.Locale
@import org.commonplace.core.media.Media
@import org.commonplace.web.page.Page
@param Page page
@param Media media
@if(media.isVideo())
  <span class="badge video">${switch (media.state()) {
    case READY -> "▶ " + media.duration().toMinutes() + String.format(Locale.ROOT, ":%02d", media.duration().toSecondsPart());
    case PROCESSING -> page.t("Being prepared");
    case FAILED -> page.t("Failed");
  }}</span>
@endif
