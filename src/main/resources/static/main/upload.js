// Sends files with progress, for the forms that take pictures.
window.uploads = {
  // Resolves with the page that answered, or rejects with the reason that the site gave.
  send(url, form, fields, onProgress) {
    const body = new FormData();
    body.append('csrf_token', form.elements.csrf_token.value);
    Object.entries(fields).forEach(([name, value]) => body.append(name, value));
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open('POST', url);
      request.responseType = 'document';
      request.upload.onprogress = event => onProgress(event.loaded / event.total);
      request.onerror = () => reject(new Error('The connection was lost.'));
      request.onload = () => request.status === 200
        ? resolve(request.response)
        : reject(new Error(request.response?.querySelector('.lead')?.textContent
          ?? `The server answered ${request.status} and gave no reason. The file may be too large for it.`));
      request.send(body);
    });
  },

  // Calls back with the files that are chosen in a field, or dropped or pasted anywhere on the page.
  gather(input, onFiles) {
    input.addEventListener('change', () => {
      const files = [...input.files];
      input.value = '';
      onFiles(files);
    });
    document.addEventListener('dragover', event => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      input.classList.add('dropping');
    });
    document.addEventListener('dragleave', () => input.classList.remove('dropping'));
    for (const [type, source] of [['drop', 'dataTransfer'], ['paste', 'clipboardData']]) {
      document.addEventListener(type, event => {
        input.classList.remove('dropping');
        // Word processors put a picture of copied text beside the text itself.
        if (event[source].files.length === 0 || (type === 'paste' && event[source].types.includes('text/rtf'))) return;
        event.preventDefault();
        onFiles([...event[source].files]);
      });
    }
  },
};
