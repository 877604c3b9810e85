// An answer updates its section without a reload.
export default section => {
  const form = section.querySelector('form');
  let isPlain = false;
  form?.addEventListener('submit', async event => {
    if (isPlain) return;
    event.preventDefault();
    const { submitter } = event;
    try {
      const answer = await fetch(form.action, { method: 'POST', body: new URLSearchParams([...new FormData(form), [submitter.name, submitter.value]]) });
      const fresh = answer.ok && new DOMParser().parseFromString(await answer.text(), 'text/html').getElementById(section.id);
      // The status element stays, so that a screen reader announces its new text.
      for (const part of ['.actions', '.places', '.attendees']) section.querySelector(part).replaceChildren(...fresh.querySelector(part).childNodes);
      form.reset();
      form.querySelector('[aria-pressed="true"]')?.focus();
    } catch {
      // Repeating the answer is harmless, and a normal submission shows any error.
      isPlain = true;
      form.requestSubmit(submitter);
    }
  });
};
