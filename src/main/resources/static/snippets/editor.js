// Adds and removes files without a round trip, and warns before unsaved text is left behind.
(() => {
  const form = document.querySelector('form.files');
  const rows = document.getElementById('rows');
  const add = form.querySelector('[value="add"]');
  const offerRemoval = () => rows.querySelectorAll('.remove').forEach(button => { button.hidden = rows.children.length < 2; });
  let changed = false;

  add.type = 'button';
  add.addEventListener('click', () => {
    rows.append(form.querySelector('template').content.cloneNode(true));
    rows.lastElementChild.querySelector('[name="name"]').focus();
    offerRemoval();
  });
  rows.addEventListener('click', ({ target }) => {
    if (!target.matches('.remove')) return;
    const row = target.closest('.row');
    if (row.querySelector('textarea').value && !confirm('Remove this file and its text?')) return;
    row.remove();
    changed = true;
    add.focus();
    offerRemoval();
  });
  offerRemoval();

  form.addEventListener('keydown', event => {
    if (event.key === 'Enter' && !event.isComposing && event.target.matches('input:not([type=file])')) event.preventDefault();
  });
  form.addEventListener('input', () => { changed = true; });
  form.addEventListener('submit', () => { changed = false; });
  addEventListener('beforeunload', event => { if (changed) event.preventDefault(); });
})();
