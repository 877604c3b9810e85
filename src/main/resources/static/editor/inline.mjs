// Writes the content of a paragraph, a heading or a cell as Markdown that the site renders as exactly that content.
const DELIMITERS = { em: '*', strong: '**', del: '~~' };
const SPECIAL = /[\\`*[\]<|]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w*(;|$))|(?<=~|^)~|~(?=~|$)/gu;
const SPACE = /[\t\n\p{Zs}]/u;
const LETTER = /[\p{L}\p{M}\p{N}]/u;
const PUNCTUATION = /[\p{P}$+<=>^`|~]/u;
const URL_START = /:\/\/|www\./;

const escapeText = text => text.replace(/[\r\n]/g, ' ').replace(SPECIAL, '\\$&');
const firstOf = text => [...text.slice(0, 2)][0] ?? ' ';
const lastOf = text => [...text.slice(-2)].at(-1) ?? ' ';
const endsInUrl = text => URL_START.test(text.slice(-2000).split(SPACE).at(-1));

export const longestBacktickRun = text => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

function codeSpan(text, { inCell }) {
  const ticks = '`'.repeat(longestBacktickRun(text) + 1);
  const padding = /^`|`$|^ .*[^ ].* $/.test(text) ? ' ' : '';
  return ticks + padding + (inCell ? text.replaceAll('|', '\\|') : text) + padding + ticks;
}

function destination(url, title) {
  const escaped = url.trim().replace(/\s/g, encodeURIComponent).replace(/[\\()<>|]|&(?=#?\w+;)/g, '\\$&');
  return title ? `(${escaped || '<>'} "${title.replace(/\s/g, ' ').replace(/[\\"&|]/g, '\\$&')}")` : `(${escaped})`;
}

function leaf(node, options) {
  if (node.type.name === 'hard_break') return '\n';
  if (node.type.name === 'image') return `![${escapeText(node.attrs.alt)}]${destination(node.attrs.src, node.attrs.title)}`;
  return node.marks.some(mark => mark.type.name === 'code') ? codeSpan(node.text, options) : escapeText(node.text);
}

// Whether a delimiter works depends on its neighbours. Where CommonMark's rules leave a doubt, an HTML tag is written instead.
function canDelimit(before, inner, after, isNested) {
  const fits = (outside, inside) => SPACE.test(outside) || (!isNested && (LETTER.test(inside) || PUNCTUATION.test(outside)));
  const becomesPartOfUrl = endsInUrl(before) || (endsInUrl(inner) && !/^[.,:;!?]*(\s|$)/.test(after));
  return !becomesPartOfUrl && fits(lastOf(before), firstOf(inner)) && fits(firstOf(after), lastOf(inner));
}

// Returns texts, and { name, inner } for each emphasis. The mark that reaches furthest becomes the outer one.
function toPieces(nodes, open, options) {
  const pieces = [];
  const addText = text => {
    if (typeof pieces.at(-1) === 'string') pieces.push(pieces.pop() + text);
    else if (text) pieces.push(text);
  };
  for (let start = 0; start < nodes.length;) {
    let outer;
    let end = start;
    for (const mark of nodes[start].marks.filter(each => each.type.name !== 'code' && !each.isInSet(open))) {
      let reach = start + 1;
      while (reach < nodes.length && mark.isInSet(nodes[reach].marks)) reach++;
      if (reach > end) [outer, end] = [mark, reach];
    }
    if (!outer) {
      addText(leaf(nodes[start++], options));
      continue;
    }
    const all = write(nodes.slice(start, end), [...open, outer], options);
    const inner = all.trim();
    const leading = all.slice(0, all.length - all.trimStart().length);
    addText(leading);
    if (inner && outer.type.name === 'link') {
      if (pieces.at(-1)?.endsWith?.('!')) addText(`${pieces.pop().slice(0, -1)}\\!`);
      addText(`[${inner}]${destination(outer.attrs.href, outer.attrs.title)}`);
    } else if (inner) {
      pieces.push({ name: outer.type.name, inner });
    }
    addText(all.slice(leading.length + inner.length));
    start = end;
  }
  return pieces;
}

function write(nodes, open, options) {
  const isNested = open.some(mark => mark.type.name in DELIMITERS);
  return toPieces(nodes, open, options).reduce((written, piece, index, pieces) => {
    if (typeof piece === 'string') return written + piece;
    const { name, inner } = piece;
    const after = pieces[index + 1] ?? '';
    const endsWord = typeof after === 'string' && (index + 2 >= pieces.length || SPACE.test(after) || !endsInUrl(inner));
    const isPlain = endsWord && canDelimit(written, inner, after, isNested);
    return written + (isPlain ? DELIMITERS[name] + inner + DELIMITERS[name] : `<${name}>${inner}</${name}>`);
  }, '');
}

// Returns the lines of a block, without spaces at their ends, and without empty lines at its start and end.
export function toLines(block, options) {
  const lines = write(block.content.content, [], options).split('\n').map(line => line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ''));
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
}
