// Shows the recipes that a search form finds while it is being filled in. It reads the page that the form would open.
const DELAY_MILLIS = 250;

export default function searchWhileTyping(form) {
  const results = document.getElementById('results');
  let timer;
  let latest = 0;

  async function update() {
    const turn = ++latest;
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
    const url = `${form.action}${String(query) && '?'}${query}`;
    const html = await fetch(url).then(answer => answer.ok ? answer.text() : null).catch(() => null);
    const fresh = html && new DOMParser().parseFromString(html, 'text/html').getElementById(results.id);
    if (turn !== latest || !fresh) return;
    const chosen = results.querySelector(':checked')?.value;
    results.querySelector('[role="status"]').textContent = fresh.querySelector('[role="status"]').textContent;
    results.querySelector('[data-replaced]').replaceWith(fresh.querySelector('[data-replaced]'));
    results.querySelectorAll('[type="radio"]').forEach(radio => { if (radio.value === chosen) radio.checked = true; });
    history.replaceState(null, '', url);
  }

  function schedule() {
    clearTimeout(timer);
    // The beginning of a word is found from its third letter on.
    if (!/(^|\s)[a-z]{1,2}$/i.test(form.elements.q.value) || document.activeElement !== form.elements.q) timer = setTimeout(update, DELAY_MILLIS);
  }

  form.addEventListener('input', schedule);
  // Something may have been typed before this script arrived.
  const isChanged = field => field.options ? field.selectedIndex > 0 && !field.selectedOptions[0].defaultSelected
    : field.type === 'checkbox' ? field.checked !== field.defaultChecked : field.type === 'search' && field.value !== field.defaultValue;
  if ([...form.elements].some(isChanged)) schedule();
}
