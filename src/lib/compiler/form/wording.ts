import { asList, isObject } from '../../fhir/json.ts';
import type { Field, Shape } from '../../model/form.ts';
import type { Structure } from '../../model/structure.ts';
import type { Text } from '../../model/text.ts';
import { elementLabel, extensionLabel, sectionLabel, typeLabel } from '../labels/labels.ts';
import { binding } from './context.ts';
import type { Context, Kind, Source } from './context.ts';
import { coreType } from './lineage.ts';
import type { Member } from './members.ts';
import { codesIn } from './patterns.ts';
import { typeProfiles } from './sources.ts';
import type { Owner } from './supplied.ts';

const LONGEST_LABEL = 56;

/** `sectionPastIllness` becomes `Past illness`. */
function inWords(name: string): Text {
  const words = name
    .replace(/\[x\]$/, '')
    .replace(/^section(?=[A-Z])/, '')
    .replace(/[-_/]+/g, ' ')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/\b[A-Z][a-z]+/g, (word) => word.toLowerCase());
  return { en: words.charAt(0).toUpperCase() + words.slice(1) };
}

function isBrief(text: Text | undefined): text is Text {
  return !!text && text.en.length <= LONGEST_LABEL && !/\||https?:|^extension$/i.test(text.en);
}

/** The profile's own words for the element; a slice that repeats its parent's has none. */
function profileWords(member: Member): Text | undefined {
  const parents = member.sources.filter((source) => !member.own.includes(source));
  const isOwn = ({ element, structure }: Source) =>
    structure.constraint &&
    element.short &&
    !parents.some((parent) => parent.element.short?.en === element.short?.en);
  return binding(member.own).find(isOwn)?.element.short;
}

function sliceLabel(
  context: Context,
  owner: Owner,
  member: Member,
  shape: Shape | undefined,
): Text | undefined {
  if (member.type === 'Extension') {
    const [profile] = typeProfiles(context, member.own, 'Extension').found;
    const title = profile?.structure.title ?? profile?.structure.root.short;
    const url = member.slice?.signature ?? '';
    const known =
      owner.extension && !profile ? extensionLabel(owner.extension, url) : extensionLabel(url);
    return known ?? (isBrief(title) ? title : undefined);
  }
  if (member.name !== 'section') return undefined;
  const code = shape?.fields.find((field) => field.name === 'code');
  const [first] = codesIn(code?.fixed ?? code?.pattern);
  return first ? sectionLabel(first.split('|')[1]) : undefined;
}

export function wordsFor(
  context: Context,
  owner: Owner,
  member: Member,
  shape: Shape | undefined,
): Pick<Field, 'label' | 'help'> {
  const own = profileWords(member);
  const { element } = member.sources[member.sources.length - 1];
  const known = member.slice
    ? sliceLabel(context, owner, member, shape)
    : (elementLabel(`${owner.path}.${member.element}`) ??
      elementLabel(element.basePath ?? element.id));
  const plain = inWords(member.slice?.name ?? member.element);
  // A definition's author has chosen the words; without one, the guide's come first.
  if (context.definition.steps) return { label: known ?? (isBrief(own) ? own : plain) };
  // A `short` is often a sentence about the element, which serves better as help than as its name.
  const isName =
    !known || Object.keys(own ?? {}).length > 1 || /^(\S+ ){0,2}\S*[^.]$/.test(own?.en ?? '');
  if (isBrief(own) && isName) return { label: { ...known, ...own } };
  return { label: known ?? plain, help: own };
}

export function titleOf(structure: Structure): Text {
  return structure.title ?? inWords(structure.name);
}

function codeDisplay(shape: Shape | undefined): Text | undefined {
  const code = shape?.fields.find(({ key }) => key === 'code');
  const concept = code?.fixed ?? code?.pattern;
  const [coding] = isObject(concept) ? asList(concept.coding) : [];
  return isObject(coding) && typeof coding.display === 'string'
    ? { en: coding.display }
    : undefined;
}

/** `Observation: Body weight (HDR CZ)` becomes `Body weight`. */
function subjectOf(profile: Structure): Text {
  const frame = new RegExp(
    `^${profile.type}\\s*[:–-]\\s*|(?<!^${profile.type})\\s+\\([^()]*\\)$`,
    'g',
  );
  const titles = Object.entries(titleOf(profile));
  return Object.fromEntries(
    titles.map(([language, title]) => [language, title.replace(frame, '') || title]),
  ) as Text;
}

export function kindLabel(context: Context, { id, name, profile }: Kind): Text {
  const named = name ? context.definition.kinds?.[name].label : undefined;
  const general = typeLabel(profile.type) ?? inWords(profile.type);
  const siblings = [...context.kinds.values()].filter((kind) => kind.profile.type === profile.type);
  const isAlone = siblings.every((kind) => kind.name || kind.profile.url === profile.url);
  const isPlain = isAlone || profile === coreType(context.guides, profile.type);
  return named ?? (isPlain ? general : (codeDisplay(context.shapes[id]) ?? subjectOf(profile)));
}

export function alternativeLabel(type: string): Text {
  return typeLabel(type) ?? inWords(type);
}
