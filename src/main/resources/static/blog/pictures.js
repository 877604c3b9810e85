// Uploads a chosen, dropped or pasted picture at once, and puts it into the text where the cursor is.
(() => {
  const form = document.querySelector('form.editor');
  const { content, file: input } = form.elements;
  const help = document.getElementById('file-help');
  let queue = Promise.resolve();
  let waiting = 0;

  function insert(markdown) {
    const at = content.selectionEnd;
    const before = content.value.slice(0, at);
    const gap = before === '' || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n';
    content.setRangeText(`${gap}${markdown}\n\n`, at, at, 'end');
    content.dispatchEvent(new Event('input', { bubbles: true }));
  }

  uploads.gather(input, files => {
    help.querySelectorAll('.error').forEach(error => error.remove());
    for (const file of files) {
      const bar = Object.assign(document.createElement('progress'), { value: 0, ariaLabel: `Uploading ${file.name}` });
      help.prepend(bar);
      waiting++;
      queue = queue
        .then(() => uploads.send(form.dataset.picture, form, { file }, done => { bar.value = done; }))
        .then(page => insert(page.querySelector('output').textContent))
        .catch(error => help.prepend(Object.assign(document.createElement('p'),
          { className: 'error', role: 'alert', textContent: `${file.name}: ${error.message}` })))
        .finally(() => { bar.remove(); waiting--; });
    }
  });

  // A post that is sent while a picture is on its way waits for it.
  form.addEventListener('submit', event => {
    if (waiting === 0) return;
    event.preventDefault();
    queue.then(() => help.querySelector('.error') ?? form.requestSubmit(event.submitter));
  });
})();
