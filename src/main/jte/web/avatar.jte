@import org.commonplace.core.account.User
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param User user
@param boolean large = false
@if(user.avatar().isPresent())<img class="avatar" src="${page.pictures().link(user.avatar().get(), large ? Rendition.DISPLAY : Rendition.THUMBNAIL, null).href()}" alt="">@else<span class="avatar" aria-hidden="true">${Character.toString(Character.toUpperCase(user.name().codePointAt(0)))}</span>@endif