// Enables copy buttons and links to a range of lines: #L3-L7 in the first file, #F2-L3-L7 in the second.
(() => {
  const { textNumbers, textCopied, textFailed } = document.currentScript.dataset;

  function mark(scroll) {
    document.querySelectorAll('.numbers .chosen').forEach(number => number.classList.remove('chosen'));
    const [, file = '', from, to = from] = location.hash.match(/^#(F\d+-)?L(\d+)(?:-L?(\d+))?$/) ?? [];
    const first = document.getElementById(`${file}L${Math.min(from, to)}`);
    if (!first) return;
    [...first.parentElement.children].slice(Math.min(from, to) - 1, Math.max(from, to))
      .forEach(number => number.classList.add('chosen'));
    first.closest('details')?.setAttribute('open', '');
    if (scroll) first.scrollIntoView();
  }

  for (const numbers of document.querySelectorAll('.numbers')) {
    numbers.classList.add('scripted');
    numbers.title = textNumbers;
    numbers.addEventListener('click', event => {
      if (!event.target.matches('a')) return;
      event.preventDefault();
      const line = Number(event.target.textContent);
      const chosen = numbers.querySelectorAll('.chosen');
      // A touch screen has no Shift key, so a second tap selects the range.
      const extend = event.shiftKey || (event.pointerType === 'touch' && chosen.length === 1);
      const start = extend && chosen.length > 0 ? Number(chosen[0].textContent) : line;
      const anchor = numbers.children[Math.min(start, line) - 1].hash;
      history.replaceState(null, '', start === line ? anchor : `${anchor}-L${Math.max(start, line)}`);
      mark(false);
    });
  }
  addEventListener('hashchange', () => mark(true));
  mark(true);

  // A site on plain HTTP, as on a home network, has no clipboard API.
  async function copy(text) {
    if (navigator.clipboard) return navigator.clipboard.writeText(text);
    document.addEventListener('copy', event => {
      event.clipboardData.setData('text/plain', text);
      event.preventDefault();
    }, { once: true });
    if (!document.execCommand('copy')) throw new Error();
  }

  for (const button of document.querySelectorAll('button.copy')) {
    const label = button.textContent;
    button.hidden = false;
    button.addEventListener('click', async () => {
      const text = button.closest('.file').querySelector('.lines code').textContent;
      button.textContent = await copy(text).then(() => textCopied, () => textFailed);
      setTimeout(() => { button.textContent = label; }, 2000);
    });
  }
})();
