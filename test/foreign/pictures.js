/** Small files of our own in the foreign formats, made from pictures in which each character is a cell. */

const cellsIn = (picture) =>
  picture
    .flatMap((row, y) => [...row].map((symbol, x) => ({ symbol, x: x + 1, y: y + 1 })))
    .filter(({ symbol }) => symbol !== ' ');
const digits = (value, width) => String(value).padStart(width, '0');

const HJOP_TRACK = {
  '─': 24,
  '│': 25,
  '┌': 26,
  '┘': 27,
  '┐': 28,
  '└': 29,
  '┬': 30,
  '┴': 31,
  '┤': 32,
  '├': 33,
  '[': 44,
  ']': 45,
};
const HJOP_SIGNALS = { '>': 0, '<': 1, '}': 4, '{': 5 };

/**
 * `a` to `d` are points in the order of hJOP's symbols. `owners` is a picture of the same size with each cell's section;
 * those in capitals are open line. Signals and points take their `names` in reading order.
 */
export function hjopFiles(picture, owners, names, routes) {
  const cells = cellsIn(picture).map((cell) => ({ ...cell, owner: owners[cell.y - 1][cell.x - 1] }));
  const sections = [...new Set(cells.filter(({ symbol }) => !(symbol in HJOP_SIGNALS)).map(({ owner }) => owner))];
  const panel = ['[G]', 'ver=2.0', '[P]', 'H=20', '[OR]', '0=Lhota;Lh;Lh'];
  const blocks = [];
  const ids = {};
  const block = (name, typ) => {
    ids[name] = 100 + Object.keys(ids).length;
    blocks.push(`[${ids[name]}]`, `nazev=Lh ${name}`, `typ=${typ}`);
    return `B=${ids[name]}`;
  };
  sections.forEach((owner, index) => {
    const own = cells.filter((cell) => cell.owner === owner && cell.symbol in HJOP_TRACK);
    const packed = own.map(({ x, y, symbol }) => digits(x, 3) + digits(y, 3) + HJOP_TRACK[symbol]).join('');
    panel.push(
      `[U${index}]`,
      block(`${owner}K`, /[A-Z]/.test(owner) ? 9 : 1),
      'OR=0',
      `S=${packed}`,
      /\d/.test(owner) ? `N=${owner}` : '',
    );
  });
  cells
    .filter(({ symbol }) => !(symbol in HJOP_TRACK))
    .forEach(({ symbol, x, y, owner }, index) => {
      const isSignal = symbol in HJOP_SIGNALS;
      panel.push(
        `[${isSignal ? 'N' : 'V'}${index}]`,
        block(names[index], isSignal ? 3 : 0),
        'OR=0',
        `X=${x}`,
        `Y=${y}`,
      );
      panel.push(
        isSignal ? `S=${HJOP_SIGNALS[symbol]}` : `S=${'abcd'.indexOf(symbol)}\nP=0\nO=${sections.indexOf(owner)}`,
      );
    });
  const table = routes?.map(([from, ...over], index) =>
    [
      `[${index}]`,
      `nazev=${from} > ${over.at(-1)}`,
      'typ=1',
      `nav=${ids[from]}`,
      `useky=${over.map((name) => ids[name])}`,
    ].join('\n'),
  );
  const file = (name, lines) => ({ name, content: `\uFEFF${lines.join('\r\n')}` });
  return [file('a.opnl', panel), file('bloky.ini', blocks), ...(table ? [file('JC.ini', table)] : [])];
}

const STANICAR = {
  '─': '',
  '┘': 'smer = "45"',
  '└': 'smer = "135"',
  '┌': 'smer = "225"',
  '┐': 'smer = "315"',
  b: 'tvar = "3"',
  d: 'tvar = "2" smer = "180"',
  '>': 'tvar = "4"',
  '<': 'tvar = "4" smer = "180"',
  E: 'tvar = "4" typ = "VSTUPVYSTUP"',
  '@': 'tvar = "11"',
};

/** `texts` has the text of each section's cells by its character in `owners`; equipment takes `names` in reading order. */
export function stanicarFile(picture, owners, texts, names, gvd) {
  const left = [...names];
  const cells = cellsIn(picture).map(({ symbol, x, y }) => {
    const owner = owners[y - 1][x - 1];
    const text = /[bd<>E]/.test(symbol) ? left.shift() : (texts[owner] ?? '');
    const lengthM = text.endsWith('/AB') || text.endsWith('/zLe') ? '600,5' : '100';
    return `<policko x = "${x}" y = "${y}" ${STANICAR[symbol]} cislo = "${owner.codePointAt(0)}" delka = "${lengthM}" oblast = "1" text = "${text}"/>`;
  });
  const places = '<nadrazi zkratka="Lh" celejmeno="Lhota"/><nadrazi zkratka="zLe" celejmeno="Lesní"/>';
  const content = `<?xml version="1.0"?><root><policka jmeno="Lhota">${cells.join('\n')}</policka>${gvd}<station><stanice>${places}</stanice></station></root>`;
  return { name: 'lhota.xml', content };
}
