import type { Concept } from '../model/codes.ts';

/** What a list of medicines says about a product, beyond its code and display. */
export interface Product {
  name: string;
  /** As the list writes it: `500MG/30MG`. */
  strength?: string;
  pack?: string;
  form?: Concept;
  route?: Concept;
  /** The list's own word for a route that has no standard code, as with "either of two". */
  routeText?: string;
  atc?: Concept;
  substances: Concept[];
}

export interface Medicine extends Product {
  concept: Concept;
}

/** Something that a search can find. */
export interface Entry extends Concept {
  product?: Product;
}

export function conceptOfEntry(entry: Entry): Concept {
  const concept = { ...entry };
  delete concept.product;
  return concept;
}

export function medicineName({ name, strength }: Product): string {
  return strength ? `${name} ${strength}` : name;
}
