@param String preview
<div class="prose" dir="auto">$unsafe{preview}</div>
