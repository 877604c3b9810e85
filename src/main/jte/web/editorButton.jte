@param String command
@param String label
@param boolean extra = false
@param String question = null
<button type="button" class="${extra ? "extra" : null}" data-command="${command}" data-question="${question}" aria-label="${label}" title="${label}">@template.web.icon(name = command)</button>
