@param String label
@param String value
<div class="notice field">
  <label for="secret">${label}</label>
  <input id="secret" class="secret" value="${value}" readonly>
  <p class="hint">Copy it now. It is not shown again.</p>
</div>
