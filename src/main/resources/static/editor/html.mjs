// Reads HTML and plain text from elsewhere.
import { schema } from './schema.mjs';

// The Content-Security-Policy forbids styles and handlers even in a document that is never shown, so they are renamed before parsing.
export function parseInert(html) {
  const withoutStyles = html
    .replace(/<style\b[^]*?(<\/style>|$)|<(base|link|meta)\b[^>]*>/gi, '<br data-removed>')
    .replace(/<[a-z][^<>]*>/gi, tag => tag.replace(/\s(style|on\w+)(?=\s*=)/gi, ' data-$1'));
  return new DOMParser().parseFromString(`<body>${withoutStyles}`, 'text/html').body;
}

const styleOf = (element, name) => element.dataset?.style?.match(new RegExp(`(?:^|[;\\s])${name}\\s*:\\s*([^;]*)`, 'i'))?.[1] ?? '';

function rename(element, name) {
  const renamed = element.ownerDocument.createElement(name);
  renamed.append(...element.childNodes);
  element.replaceWith(renamed);
  return renamed;
}

// Word writes a list as paragraphs, each with its level in a style and its bullet or number as text.
function convertWordLists(body) {
  let open = [];
  for (const paragraph of [...body.querySelectorAll('p')].filter(each => /level\d/.test(styleOf(each, 'mso-list')))) {
    const marker = [...paragraph.querySelectorAll('span')].find(span => /ignore/i.test(styleOf(span, 'mso-list')));
    const name = /^\w+[.)]/.test(marker?.textContent.trim() ?? '') ? 'OL' : 'UL';
    const level = Number(styleOf(paragraph, 'mso-list').match(/level(\d)/)[1]);
    marker?.remove();
    open = paragraph.previousElementSibling === open[0] ? open.slice(0, level) : [];
    if (open[level - 1] && open[level - 1].tagName !== name) open.pop();
    if (open.length < level) {
      const list = body.ownerDocument.createElement(name);
      if (open.length === 0) paragraph.before(list);
      else open.at(-1).lastElementChild.append(list);
      open.push(list);
    }
    open.at(-1).append(rename(paragraph, 'li'));
  }
}

// Google Docs marks bold and italic text by styles, and wraps everything in a <b> that is not bold.
function convertStyles(body) {
  for (const element of body.querySelectorAll('span[data-style], b[data-style]')) {
    const names = [
      /bold|[6-9]00/.test(styleOf(element, 'font-weight')) && !element.closest('h1, h2, h3, h4, h5, h6, th') && 'strong',
      /italic/.test(styleOf(element, 'font-style')) && 'em',
      /line-through/.test(styleOf(element, 'text-decoration(?:-line)?')) && 'del',
    ];
    for (const name of names.filter(Boolean)) {
      const mark = body.ownerDocument.createElement(name);
      mark.append(...element.childNodes);
      element.append(mark);
    }
    if (/normal|400/.test(styleOf(element, 'font-weight'))) rename(element, 'span');
  }
}

// Chats and mail programs keep line breaks by a style.
function convertLineBreaks(body) {
  const keepers = [...body.querySelectorAll('[data-style]')].filter(element => /pre|break-spaces/.test(styleOf(element, 'white-space(?:-collapse)?')) && !element.closest('pre'));
  const textsIn = element => [...element.childNodes].flatMap(child => child.nodeType === Node.TEXT_NODE ? child : child.nodeName === 'PRE' ? [] : textsIn(child));
  for (const text of new Set(keepers.flatMap(textsIn))) {
    if (text.data.trim()) text.replaceWith(...text.data.split(/(\n)/).map(part => part === '\n' ? body.ownerDocument.createElement('br') : part));
  }
}

// Markdown has no merged cells.
function splitMergedCells(body) {
  for (const cell of body.querySelectorAll('[colspan]:is(td, th), [rowspan]:is(td, th)')) {
    const rows = [...cell.closest('table').rows].slice(cell.parentElement.rowIndex).slice(0, cell.rowSpan || 1);
    const [width, index] = [Math.min(cell.colSpan, 50), cell.cellIndex];
    cell.removeAttribute('colspan');
    cell.removeAttribute('rowspan');
    rows.forEach((row, below) => {
      for (let added = below ? 0 : 1; added < width; added++) row.insertCell(Math.min(index + added, row.cells.length));
    });
  }
}

export function cleanPastedHtml(html) {
  const body = parseInert(html);
  body.querySelectorAll('[data-removed], [hidden], [aria-hidden="true"], svg, button, select, .Apple-interchange-newline').forEach(element => element.remove());
  body.querySelectorAll('p.MsoTitle').forEach(title => rename(title, 'h1'));
  convertWordLists(body);
  convertLineBreaks(body);
  convertStyles(body);
  splitMergedCells(body);
  body.querySelectorAll('caption').forEach(caption => caption.closest('table').before(rename(caption, 'p')));
  body.querySelectorAll(':is(ul, ol):not([data-tight])').forEach(list => { list.dataset.tight = true; });
  body.querySelectorAll('p').forEach(paragraph => { if (/^\s*\u00A0\s*$/.test(paragraph.textContent) && !paragraph.querySelector('img')) paragraph.remove(); });
  return body.innerHTML;
}

// Each line of a plain text stays a line, and an empty one starts a paragraph.
export function paragraphsOf(text) {
  return text.replace(/\r\n?/g, '\n').split(/\n(?:[ \t]*\n)+/).map(paragraph =>
    schema.node('paragraph', null, paragraph.split(/(\n)/).filter(Boolean).map(part => part === '\n' ? schema.node('hard_break') : schema.text(part))));
}
