// Adds and removes files in the form without a request to the server.
(() => {
  const form = document.querySelector('form.files');
  const rows = document.getElementById('rows');
  const add = form.querySelector('[value="add"]');
  const offerRemoval = () => rows.querySelectorAll('.remove').forEach(button => { button.hidden = rows.children.length < 2; });

  add.type = 'button';
  add.addEventListener('click', () => {
    rows.append(form.querySelector('template').content.cloneNode(true));
    rows.lastElementChild.querySelector('[name="name"]').focus();
    offerRemoval();
  });
  rows.addEventListener('click', ({ target }) => {
    if (!target.matches('.remove')) return;
    const row = target.closest('.row');
    if (row.querySelector('textarea').value && !confirm(rows.dataset.textRemove)) return;
    row.remove();
    form.dispatchEvent(new Event('input'));
    add.focus();
    offerRemoval();
  });
  form.addEventListener('draft-restoring', ({ detail }) => {
    rows.replaceChildren(...detail.fields.filter(([name]) => name === 'content').map(() => form.querySelector('template').content.cloneNode(true)));
    offerRemoval();
  });
  offerRemoval();
})();
