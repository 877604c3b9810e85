// Shows a live preview, and switches the publishing time to the author's time zone.
(() => {
  const form = document.querySelector('form.editor');
  const { title, content, zone, publish_at: time } = form.elements;
  const pane = document.getElementById('preview');

  const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (zone.value === 'UTC' && ownZone) {
    if (time.value) {
      const instant = new Date(time.value + 'Z');
      time.value = new Date(instant - instant.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
    }
    zone.value = ownZone;
    const hint = document.querySelector('#publish_at-help .hint');
    hint.textContent = hint.textContent.replace('UTC', ownZone);
  }

  let latest = 0;
  async function preview() {
    const turn = ++latest;
    const html = await fetch(form.dataset.preview, { method: 'POST', body: new URLSearchParams(new FormData(form)) })
      .then(answer => answer.ok ? answer.text() : null, () => null);
    if (turn !== latest) return;
    pane.innerHTML = html ?? '<p class="error"></p>';
    if (html === null) pane.firstChild.textContent = form.dataset.textNoPreview;
    pane.hidden = false;
    pane.dispatchEvent(new Event('content-added', { bubbles: true }));
  }

  form.querySelector('[value="preview"]').addEventListener('click', event => {
    event.preventDefault();
    preview().then(() => pane.scrollIntoView({ block: 'nearest' }));
  });

  let pause;
  content.addEventListener('input', () => {
    clearTimeout(pause);
    if (!pane.hidden && !content.hidden) pause = setTimeout(preview, 400);
  });

  title.addEventListener('keydown', event => { if (event.key === 'Enter' && !event.isComposing) (content.hidden ? form.querySelector('.document') : content).focus(); });
})();
