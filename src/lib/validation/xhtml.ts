import {
  attributeOf,
  isNamespaceDeclaration,
  parseXml,
  XHTML_NAMESPACE,
  type XmlElement,
} from '../fhir/xml.ts';

// The HTML that narrative may use. https://hl7.org/fhir/R4/narrative.html#xhtml

const words = (list: string) => new Set(list.split(' '));

const PHRASES = words(
  'a abbr acronym b bdo big cite code dfn em i kbd q samp small strong sub sup tt var',
);
const TEXT_HOLDERS = words('p h1 h2 h3 h4 h5 h6 pre address span caption dt dd');
const BLOCKS = words('div pre table ul ol');
/** Elements that take only these children, and no text. */
const CHILDREN = new Map(
  Object.entries({
    ...{ table: 'caption col colgroup thead tbody tfoot tr', tr: 'td th', colgroup: 'col' },
    ...{ thead: 'tr', tbody: 'tr', tfoot: 'tr', ul: 'li', ol: 'li', dl: 'dt dd', map: 'area' },
    ...{ br: '', hr: '', img: '', area: '', col: '' },
  }).map(([name, children]) => [name, words(children)]),
);
const DEPENDENT = new Set([...CHILDREN.values()].flatMap((children) => [...children]));
const ELEMENTS = new Set([
  ...PHRASES,
  ...TEXT_HOLDERS,
  ...CHILDREN.keys(),
  ...DEPENDENT,
  'div',
  'blockquote',
]);
const COMMON_ATTRIBUTES = words(
  'id class style title lang xml:lang xml:space dir accesskey tabindex ' +
    'abbr align axis char charoff colspan headers rowspan scope span valign width',
);
const OWN_ATTRIBUTES: Record<string, Set<string> | undefined> = {
  a: words('charset coords href hreflang name rel rev shape type'),
  area: words('alt coords href nohref shape'),
  blockquote: words('cite'),
  img: words('alt border height ismap longdesc src usemap'),
  map: words('name'),
  pre: words('space'),
  q: words('cite'),
  table: words('border cellpadding cellspacing frame rules summary'),
  td: words('nowrap'),
};

export interface Xhtml {
  /** Elements and attributes that are not allowed at all. */
  forbidden: string[];
  /** Allowed elements where HTML does not have them, as `parent/child`. */
  misplaced: string[];
  anchors: string[];
  links: { tag: string; url: string }[];
  hasContent: boolean;
}

/** Throws `InputError` when the text is not well-formed. */
export function readXhtml(text: string): Xhtml {
  const root = parseXml(text);
  const found: Xhtml = {
    forbidden: [],
    misplaced: [],
    anchors: [],
    links: [],
    hasContent: false,
  };
  if (root.name !== 'div') found.forbidden.push(`<${root.name}>`);
  visit(root, [], found);
  return found;
}

function visit(element: XmlElement, above: string[], found: Xhtml): void {
  const { name, uri } = element;
  if (uri !== XHTML_NAMESPACE) found.forbidden.push(`<${name} xmlns="${uri}">`);
  else if (!ELEMENTS.has(name)) found.forbidden.push(`<${name}>`);
  else if (above.length && isMisplaced(name, above))
    found.misplaced.push(`${above.at(-1)}/${name}`);
  if (name === 'img') found.hasContent = true;
  visitAttributes(element, found);

  above.push(name);
  for (const child of element.children) {
    if (typeof child !== 'string') visit(child, above, found);
    else if (/[^ \t\r\n]/.test(child)) {
      found.hasContent = true;
      if (CHILDREN.has(name)) found.misplaced.push(`${name}/text()`);
    }
  }
  above.pop();
}

function visitAttributes(element: XmlElement, found: Xhtml): void {
  const tag = element.name;
  for (const attribute of element.attributes) {
    const { name, value } = attribute;
    const own = ELEMENTS.has(tag) && OWN_ATTRIBUTES[tag]?.has(name);
    if (!own && !COMMON_ATTRIBUTES.has(name) && !isNamespaceDeclaration(attribute)) {
      found.forbidden.push(`${tag}/@${name}`);
    } else if (name === 'href' || name === 'src') found.links.push({ tag, url: value });
    else if (name === 'id' || (name === 'name' && value !== attributeOf(element, 'id'))) {
      found.anchors.push(value);
    }
  }
}

function isMisplaced(name: string, above: string[]): boolean {
  const siblings = CHILDREN.get(above.at(-1)!);
  if (siblings ? !siblings.has(name) : DEPENDENT.has(name)) return true;
  if (PHRASES.has(name)) return above.includes(name);
  if (name === 'p' || name === 'blockquote') return above.includes('p');
  return BLOCKS.has(name) && above.some((outer) => TEXT_HOLDERS.has(outer) || PHRASES.has(outer));
}
