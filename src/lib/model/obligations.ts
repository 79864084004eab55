import { BUNDLE_FIELD, fieldOf } from './form.ts';
import type { Field, FieldObligation, FormModel, Level, Path } from './form.ts';
import { joinPath } from './path.ts';
import type { Text } from './text.ts';

/** The most direct way from the Composition to a shape. */
export interface Route {
  path: Path;
  fields: Field[];
  cost: number;
}

/** A creator obligation, and the control that meets it. */
export interface ObligationRow extends FieldObligation {
  /** Empty for the document as a whole. */
  path: Path;
  /** The labels that lead to the control. */
  labels: Text[];
  /** The fields along the path. */
  fields: Field[];
  /** The field's widget or type; `automatic` where assembly supplies the value. */
  control: string;
}

function costOf(field: Field, level: Level): number {
  if (field.from && field.from > level) return 1000;
  return field.silent || (field.show && field.show <= level) ? 1 : 20;
}

/** For each shape, the route that stays within the level and in view where it can. */
export function routesAt(model: FormModel, level: Level): Map<string, Route> {
  const start = { path: '', fields: [], cost: 0 };
  const routes = new Map<string, Route>([[model.root, start]]);
  if (!fieldOf(model.shapes[model.root], BUNDLE_FIELD)) routes.set(model.bundle, start);
  const queue = [...routes.keys()];
  for (const id of queue) {
    const from = routes.get(id) as Route;
    for (const field of model.shapes[id].fields) {
      const visit = (next: string, step: string, extra: number) => {
        const cost = from.cost + costOf(field, level) + extra;
        if (cost >= (routes.get(next)?.cost ?? Infinity)) return;
        routes.set(next, {
          path: joinPath(from.path, step),
          fields: [...from.fields, field],
          cost,
        });
        queue.push(next);
      };
      if (field.shape) visit(field.shape, field.key, 0);
      field.targets?.forEach((kind, index, all) =>
        visit(kind, all.length > 1 ? `${field.key}(${kind})` : field.key, index ? 2 : 0),
      );
    }
  }
  return routes;
}

/** Every creator obligation once, or only those of one level's actors. */
export function listObligations(model: FormModel, level?: Level): ObligationRow[] {
  const rows = new Map<string, ObligationRow & { cost: number }>();
  for (const { id: at } of model.levels) {
    if (level && at !== level) continue;
    for (const [id, route] of routesAt(model, at)) {
      const shape = model.shapes[id];
      for (const field of [undefined, ...shape.fields]) {
        for (const obligation of (field ?? shape).obligations ?? []) {
          if (!obligation.levels.includes(at)) continue;
          const { profile, element, codes, actors, filter } = obligation;
          const key = JSON.stringify([profile, element, codes, actors, filter]);
          const cost = route.cost + (field ? costOf(field, at) : 0);
          if (cost >= (rows.get(key)?.cost ?? Infinity)) continue;
          const fields = field ? [...route.fields, field] : route.fields;
          const isAutomatic = !field || fields.some((each) => each.silent);
          rows.set(key, {
            ...obligation,
            path: joinPath(route.path, field?.key ?? ''),
            labels: fields.map((each) => each.label),
            fields,
            control: isAutomatic ? 'automatic' : (field.widget ?? field.type),
            cost,
          });
        }
      }
    }
  }
  return [...rows.values()].sort((a, b) => a.profile.localeCompare(b.profile, 'en'));
}
