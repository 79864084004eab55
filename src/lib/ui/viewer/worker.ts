import { expose } from 'comlink';
import type * as Examples from '../trainers/examples.ts';
import { check, draftOf, exportAs, read } from './library.ts';

const examples = (): Promise<typeof Examples> => import('../trainers/examples.ts');

const library = {
  read,
  check,
  exportAs,
  draftOf,
  example: async (order: Examples.Order) => (await examples()).example(order),
  classFiles: async (...call: Parameters<typeof Examples.classFiles>) =>
    (await examples()).classFiles(...call),
};

export type Library = typeof library;

expose(library);
