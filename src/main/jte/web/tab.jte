@param String url
@param String label
@param boolean current
<a href="${url}" aria-current="${String.valueOf(current)}">${label}</a>
