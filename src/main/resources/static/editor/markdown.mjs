// Writes the editor's document as Markdown.
import { longestBacktickRun, toLines } from './inline.mjs';

const RULES = { left: ':--', center: ':-:', right: '--:' };
const cache = new WeakMap();

const indent = (text, first, rest) => text.split('\n').map((line, index) => index === 0 ? first + line : line ? rest + line : rest.trimEnd()).join('\n');

// Keeps a typed line such as "3. Oktober" or "- maybe" from starting a list, a heading or a quote.
const escapeStart = line => line
  .replace(/^(?:>|#(?=#{0,5}(?:\s|$))|[-+](?=\s|$)|[-=:](?=[-=:\s]*$))/, '\\$&')
  .replace(/^(\d{1,9})([.)])(?=\s|$)/, '$1\\$2');

function paragraph(node, options) {
  return toLines(node, options).map(escapeStart)
    .map((line, index, lines) => index === lines.length - 1 ? line : options.remark && line && lines[index + 1] ? `${line}\n` : `${line}\\\n`)
    .join('');
}

function heading(node, options) {
  const text = toLines(node, options).join('<br>').replace(/(?<=^|\s)#(?=#*$)/, '\\#');
  return text && `${'#'.repeat(node.attrs.level)} ${text}`;
}

function codeBlock({ attrs, textContent }) {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(textContent) + 1));
  return textContent && `${fence}${attrs.language.replace(/[\s`]/g, '')}\n${textContent}\n${fence}`;
}

// Markdown joins two lists that follow each other, unless their markers differ.
function list(node, options, withOtherMarker) {
  const { tight, start } = node.attrs;
  return node.content.content
    .map(item => [item.attrs.checked, blocks(item, options, tight)])
    .filter(([, text]) => text)
    .map(([checked, text], index) => {
      const marker = start === undefined ? (withOtherMarker ? '+ ' : '- ') : `${start + index}${withOtherMarker ? ')' : '.'} `;
      return indent(checked === null ? text : `[${checked ? 'x' : ' '}] ${text}`, marker, ' '.repeat(marker.length));
    })
    .join(tight ? '\n' : '\n\n');
}

function table(node, options) {
  const rows = node.content.content.map(row => row.content.content);
  const width = Math.max(...rows.map(cells => cells.length));
  const line = (cells, toText) => `| ${Array.from({ length: width }, (unused, index) => toText(cells[index])).join(' | ')} |`;
  const textOf = cell => cell?.content.content.flatMap(part => toLines(part, { ...options, inCell: true })).join('<br>') ?? '';
  return [line(rows[0], textOf), line(rows[0], cell => RULES[cell?.attrs.align] ?? '---'), ...rows.slice(1).map(cells => line(cells, textOf))].join('\n');
}

function blockquote(node, options) {
  const text = blocks(node, options);
  return text && indent(text, '> ', '> ');
}

const WRITERS = { paragraph, heading, blockquote, table, code_block: codeBlock, bullet_list: list, ordered_list: list, horizontal_rule: () => '***' };

const canFollowDirectly = (earlier, { type, attrs }) => type.name === 'code_block'
  || ['code_block', 'heading'].includes(earlier.type.name)
  || (earlier.type.name === 'paragraph' && (['bullet_list', 'blockquote'].includes(type.name) || attrs.start === 1));

// Nodes never change, so a keystroke in a long text writes only its own block again.
function blocks(parent, options, tight = false) {
  let written = '';
  let previous;
  let withOtherMarker = false;
  parent.forEach(node => {
    const needsOtherMarker = node.type === previous?.type && node.type.name.endsWith('list') && !withOtherMarker;
    if (!cache.has(node)) cache.set(node, WRITERS[node.type.name](node, options, false));
    const text = needsOtherMarker ? list(node, options, true) : cache.get(node);
    if (!text) return;
    written += (!previous ? '' : tight && canFollowDirectly(previous, node) ? '\n' : '\n\n') + text;
    [previous, withOtherMarker] = [node, needsOtherMarker];
  });
  return written;
}

// In a remark, which is a note or a comment, a line break needs no mark.
export const toMarkdown = (doc, remark) => blocks(doc, { remark });
