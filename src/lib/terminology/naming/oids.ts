import type { FormModel } from '../../model/form.ts';
import { COMMON_SYSTEMS } from './built-in.ts';

const COMMON = new Map(COMMON_SYSTEMS.map(([uri, oid]) => [`urn:oid:${oid}`, uri]));

/** The URI that a `urn:oid:` system stands for in this kind of document; any other system as it is. */
export function systemUri(system: string, model?: Pick<FormModel, 'oids'>): string {
  if (!system.startsWith('urn:oid:')) return system;
  return model?.oids?.[system] ?? COMMON.get(system) ?? system;
}
