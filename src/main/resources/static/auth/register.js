// Suggests a user name while a name is typed, until the visitor types a user name of their own.
(() => {
  const form = document.querySelector('form[data-suggest]');
  const { display_name: name, username, invite, time_zone: zone } = form.elements;
  zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;

  let suggested = '';
  let timer;
  async function suggest() {
    const typed = name.value;
    const answer = await fetch(`${form.dataset.suggest}?${new URLSearchParams({ invite: invite.value, name: typed })}`);
    const text = await answer.text();
    if (answer.ok && typed === name.value && username.value === suggested) username.value = suggested = text;
  }
  name.addEventListener('input', () => {
    clearTimeout(timer);
    // Without a suggestion the field stays empty, and the server makes the user name.
    timer = setTimeout(() => suggest().catch(() => {}), 200);
  });
  // Joining uses up the invite, so a later request for a suggestion would be refused.
  form.addEventListener('submit', () => clearTimeout(timer));
})();
