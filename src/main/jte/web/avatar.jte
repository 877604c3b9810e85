@import org.commonplace.core.account.User
@param User user
<span class="avatar" aria-hidden="true">${Character.toString(Character.toUpperCase(user.name().codePointAt(0)))}</span>
