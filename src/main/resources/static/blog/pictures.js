// Uploads a selected, dropped or pasted picture immediately, and inserts its Markdown at the cursor.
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
      const ariaLabel = form.dataset.textUploading.replace('{file}', () => file.name);
      const bar = Object.assign(document.createElement('progress'), { value: 0, ariaLabel });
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

  // If the form is submitted during an upload, the submission waits until the upload has finished.
  form.addEventListener('submit', event => {
    if (waiting === 0) return;
    event.preventDefault();
    queue.then(() => help.querySelector('.error') ?? form.requestSubmit(event.submitter));
  });
})();
