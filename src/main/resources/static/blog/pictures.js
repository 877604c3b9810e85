// Inserts the Markdown of an uploaded file at the cursor.
document.querySelector('form.editor').addEventListener('uploaded', event => {
  const { content } = event.currentTarget.elements;
  const at = content.selectionEnd;
  const before = content.value.slice(0, at);
  const gap = before === '' || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n';
  event.preventDefault();
  content.setRangeText(`${gap}${event.detail}\n\n`, at, at, 'end');
  content.dispatchEvent(new Event('input', { bubbles: true }));
});
