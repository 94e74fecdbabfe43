// What the HTML parser knows of elements. It is HTML 4 as Emacs 28.2 parses it, found by trying each pair of tags.

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

export const VOID = words("area base basefont br col frame hr img input isindex link meta param");
export const IN_HEAD = words("base link meta script style title");
export const OUTSIDE_BODY = words("frame frameset noframes");

/** White space at the start of these, or after them, is text. */
export const HOLDS_TEXT =
  words(`a abbr acronym address applet b bdo big blockquote body button caption center cite
  code dd del dfn div dt em font form h1 h2 h3 h4 h5 h6 i iframe ins kbd label legend li noframes noscript object p
  pre q s samp small span strike strong td th tt u var`);

/** Without a value, these attributes have their name as one. Others are left out. */
export const FLAGS = words(
  "checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly selected",
);

/** Each row has open elements, and the start tags that end them. */
const ENDINGS = [
  ["a", "a fieldset table td th"],
  ["address", "dd dl dt form li ul"],
  ["b i", "center p td th"],
  ["big s small strike tt", "p"],
  ["caption", "col colgroup tbody tfoot thead tr"],
  ["colgroup", "colgroup tbody tfoot thead tr"],
  ["dd", "dt"],
  ["dir menu", "dd dl dt form ul"],
  ["dl", "form li"],
  ["dt", "dd dl"],
  ["font", "center td th"],
  ["form", "form"],
  ["h1 h2 h3 h4 h5 h6", "fieldset form li p table"],
  [
    "head",
    `a abbr acronym address b bdo big blockquote body br center cite code dd dfn dir div dl dt em fieldset font form
     frameset h1 h2 h3 h4 h5 h6 hr i iframe img kbd li listing map menu ol p pre q s samp small span strike strong
     sub sup table tt u ul var xmp`,
  ],
  ["legend", "fieldset"],
  ["li", "li"],
  ["listing pre xmp", "dd dl dt fieldset form li table ul"],
  ["ol", "form ul"],
  ["option", "optgroup option"],
  [
    "p",
    `address blockquote body caption center col colgroup dd dir div dl dt fieldset form frameset h1 h2 h3 h4 h5 h6
     head hr li listing menu ol p pre table tbody td tfoot th title tr ul xmp`,
  ],
  ["script", "noscript"],
  ["span", "td th"],
  ["style title", "body frameset"],
  ["tbody thead", "tbody tfoot"],
  ["td th", "tbody td tfoot th tr"],
  ["tfoot", "tbody"],
  ["tr", "tbody tfoot tr"],
  ["u", "p td th"],
  ["ul", "address form menu ol pre"],
];

let endings: Map<string, Set<string>> | undefined;

export function isEndedBy(open: string, tag: string): boolean {
  endings ??= new Map(
    ENDINGS.flatMap(([names, tags]) => names.split(" ").map((name) => [name, words(tags)] as const)),
  );
  return endings.get(open)?.has(tag) ?? false;
}

const RANKS = ["div", "td th", "tr", "thead tbody tfoot", "table", "head body", "html"].map(words);

/** An end tag does not reach past an open element of a higher rank. */
export function rankOf(name: string): number {
  return RANKS.findIndex((names) => names.has(name));
}
