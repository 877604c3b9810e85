@import org.commonplace.blueprints.recipes.amount.StepTimer
@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.schema.Line
@import org.commonplace.web.page.Page
@param Page page
@param ScaledRecipe portion
@param boolean ticks = false
@if(!portion.content().steps().isEmpty())
  <section class="method">
    <h2>${page.t("Steps")}</h2>
    @if(portion.isScaled())
      <p class="hint">${page.t("Amounts and times in the steps are as written, and not scaled.")}</p>
    @endif
    !{int number = 1;}
    @for(var group : Line.grouped(portion.content().steps()))
      @if(group.heading() != null)
        <h3 dir="auto">${group.heading()}</h3>
      @endif
      <ol start="${number}">
        @for(Line line : group.lines())
          <%-- A pasted step may bring its own number. --%>
          <li dir="auto">
            @template.recipes.line(text = line.text().replaceFirst("^\\d{1,2}[.)] +", ""), ticks = ticks)
            @if(ticks)
              @for(StepTimer timer : StepTimer.findAll(line.text()))
                <button type="button" class="small start-timer" data-seconds="${timer.seconds()}" hidden>${page.t("Start timer: {time}", timer.words())}</button>
              @endfor
            @endif
          </li>
        @endfor
      </ol>
      !{number += group.lines().size();}
    @endfor
  </section>
@endif
