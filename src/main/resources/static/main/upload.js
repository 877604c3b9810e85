// Uploads files and reports progress, for the forms that accept pictures.
window.uploads = {
  // Resolves with the response document, or rejects with the site's error message.
  send(url, form, fields, onProgress) {
    // The layout puts these texts on the script tag of site.js.
    const { textDisconnected, textRejected } = document.querySelector('script[data-text-rejected]').dataset;
    const body = new FormData();
    body.append('csrf_token', form.elements.csrf_token.value);
    Object.entries(fields).forEach(([name, value]) => body.append(name, value));
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open('POST', url);
      request.responseType = 'document';
      request.upload.onprogress = event => onProgress(event.loaded / event.total);
      request.onerror = () => reject(new Error(textDisconnected));
      request.onload = () => request.status === 200
        ? resolve(request.response)
        : reject(new Error(request.response?.querySelector('.lead')?.textContent
          ?? textRejected.replace('{status}', request.status)));
      request.send(body);
    });
  },

  // Calls onFiles with the files that are selected in the input, or dropped or pasted anywhere on the page.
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
        // Word processors also put an image of copied text on the clipboard. It must not be uploaded.
        if (event[source].files.length === 0 || (type === 'paste' && event[source].types.includes('text/rtf'))) return;
        event.preventDefault();
        onFiles([...event[source].files]);
      });
    }
  },
};
