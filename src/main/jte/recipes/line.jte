@param String text
@param boolean ticks
@param String mark = ""
@if(ticks)<label class="tick"><input type="checkbox"> <span>${text}@if(!mark.isEmpty()) <span class="badge">${mark}</span>@endif</span></label>@else${text}@if(!mark.isEmpty()) <span class="badge">${mark}</span>@endif@endif
