@import org.commonplace.core.account.User
@param User member
@if(member.isAdmin())
  <span class="badge">Admin</span>
@endif
@if(member.isDormant())
  <span class="badge">Not yet invited</span>
@endif
@if(member.isDisabled())
  <span class="badge">Disabled</span>
@endif
