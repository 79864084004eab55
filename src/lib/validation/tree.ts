import { MAX_DEPTH } from '../fhir/input.ts';
import { isObject, type Json, type JsonObject, type Resource } from '../fhir/json.ts';
import { RESOURCE_TYPES } from '../fhir/reference.ts';
import { resourceLayout, slotLayout, type Slot } from '../formats/layout.ts';
import { readPrimitive } from './checks/primitives.ts';
import type { Rule } from './messages/rules.ts';
import { childrenOf, NONE, type Node } from './node.ts';
import { report, type Issue, type Outcome } from './outcome.ts';
import type { Run } from './run.ts';

// The first pass: JSON to typed nodes, reporting whatever has the wrong shape.
// https://hl7.org/fhir/R4/json.html

export function rootNode(resource: Resource): Node {
  return newNode(undefined, undefined, resource, -1, 0);
}

export function growTree(root: Node, run: Run, outcome: Outcome): void {
  run.nodes.push(root);
  growResource(root, root.json as JsonObject, 0);

  function reject(node: Node, rule: Rule, values?: Issue['values']): void {
    node.broken = true;
    report(outcome, node, rule, values);
  }

  function growResource(node: Node, json: JsonObject, depth: number): void {
    const type = typeof json.resourceType === 'string' ? json.resourceType : '';
    node.resource = node;
    node.layout = resourceLayout(type, run.catalog);
    if (node.layout || RESOURCE_TYPES.has(type)) node.type = type;
    if (node.layout) return growFields(node, json, depth);
    reject(node, RESOURCE_TYPES.has(type) ? 'type-not-loaded' : 'resource-type', { type });
  }

  function growFields(node: Node, json: JsonObject, depth: number): void {
    if (depth > MAX_DEPTH) return reject(node, 'too-deep', { max: MAX_DEPTH });
    const { slots } = node.layout!;
    node.fields = [];
    for (const key in json) {
      if (json[key] === undefined) continue;
      let slot = slots.get(key);
      if (!slot && key[0] === '_') {
        slot = slots.get(key.slice(1));
        if (!slot?.primitive || slot.element.xmlAttribute) slot = undefined;
        else if (json[slot.key] !== undefined) continue;
      }
      if (slot) growField(node, slot, json, depth + 1);
      else if (key !== 'resourceType' || node.resource !== node) unknown(node, key);
    }
  }

  function unknown(node: Node, key: string): void {
    // `valueFoo` where a choice is wanted is one fault, not also a missing value.
    const choice = [...node.layout!.slots.values()].find(
      (slot) => slot.key !== slot.name && key.startsWith(slot.name),
    );
    const child = choice && !childrenOf(node, choice.name).length ? choice.name : undefined;
    report(outcome, node, 'unknown-element', { name: key }, { key, child });
  }

  function growField(parent: Node, slot: Slot, json: JsonObject, depth: number): void {
    const given = json[slot.key];
    const extra = slot.primitive ? json[extraKey(slot)] : undefined;
    const { name, list } = slot;
    const values = itemsOf(given);
    const extras = itemsOf(extra);
    const count = Math.max(values.length, extras.length);
    const shape = shapeFault(given, list) ?? shapeFault(extra, list);
    if (shape) report(outcome, parent, shape, { name: slot.key }, { child: name });
    if (!count) return;

    let field = slot.key === name ? NONE : childrenOf(parent, name);
    if (field.length) report(outcome, parent, 'choice-repeated', { name }, { child: name });
    else parent.fields.push((field = []));
    for (let i = 0; i < count; i++) {
      const node = newNode(parent, slot, values[i], list ? i : -1, run.nodes.length);
      field.push(node);
      run.nodes.push(node);
      node.layout = slotLayout(slot, parent.layout!, run.catalog);
      if (slot.primitive) growPrimitive(node, extras[i], depth);
      else growComplex(node, depth);
    }
  }

  function growPrimitive(node: Node, extra: Json | undefined, depth: number): void {
    if (isObject(extra) && node.layout) growFields(node, extra, depth);
    else if (extra != null) return reject(node, 'json-type', { expected: 'object' });
    if (node.json == null) {
      if (node.json === null && node.index < 0) reject(node, 'json-null');
      else if (!childrenOf(node, 'extension').length) reject(node, 'empty');
      return;
    }
    if (extra === null && node.index < 0) return reject(node, 'json-null');
    if (extra && !Object.keys(extra).length) return reject(node, 'empty');
    readPrimitive(node, outcome);
  }

  function growComplex(node: Node, depth: number): void {
    const { json } = node;
    if (json === null) return reject(node, 'json-null');
    if (!isObject(json)) return reject(node, 'json-type', { expected: 'object' });
    if (node.type === 'Resource') return growResource(node, json, depth);
    if (!node.layout) return reject(node, 'type-not-loaded', { type: node.type });
    growFields(node, json, depth);
    // ele-1. An element whose only content is misspelt has been reported for that.
    if (node.fields.length > 1) return;
    if (Object.keys(json).every((key) => key === 'id' || json[key] === undefined)) {
      reject(node, 'empty');
    }
  }
}

const extraKeys = new WeakMap<Slot, string>();

/** Joining the strings anew for each node would cost a hash and a look-up in the string table. */
function extraKey(slot: Slot): string {
  let key = extraKeys.get(slot);
  if (!key) extraKeys.set(slot, (key = `_${slot.key}`));
  return key;
}

function itemsOf(json: Json | undefined): Json[] {
  return json === undefined ? NONE : Array.isArray(json) ? json : [json];
}

function shapeFault(json: Json | undefined, list: boolean): Rule | undefined {
  if (json == null) return undefined;
  if (!Array.isArray(json)) return list ? 'json-array' : undefined;
  if (!json.length) return 'empty-list';
  return list ? undefined : 'json-single';
}

function newNode(
  parent: Node | undefined,
  slot: Slot | undefined,
  json: Json | undefined,
  index: number,
  order: number,
): Node {
  const type = slot?.type ?? String((json as Resource).resourceType);
  return {
    name: slot?.name ?? type,
    type,
    slot,
    layout: undefined,
    parent,
    index,
    order,
    resource: parent?.resource as Node,
    json,
    value: undefined,
    fields: NONE,
    broken: false,
  };
}
