@import org.commonplace.web.page.Page
@param Page page
<%-- Only a script can count down, so it shows these parts. --%>
<section class="own-timer" hidden>
  <form class="inline">
    <div class="field">
      <label for="timer-minutes">${page.t("Timer, in minutes")}</label>
      <input id="timer-minutes" type="number" min="0.01" max="1440" step="any" required>
    </div>
    <button>${page.t("Start")}</button>
  </form>
  <p class="hint">${page.t("A timer rings only while this page is open and the screen is on.")}</p>
</section>
<ul class="timers" aria-label="${page.t("Timers")}" data-text-own="${page.t("Timer")}" data-text-step="${page.t("Step {number}", "{number}")}" data-text-done="${page.t("Time is up")}" hidden></ul>
<template id="timer">
  <li><span class="name"></span> <strong role="timer"></strong> <span role="alert"></span> <button type="button" class="small more">${page.t("+1 min")}</button> <button type="button" class="small stop">${page.t("Stop")}</button></li>
</template>
