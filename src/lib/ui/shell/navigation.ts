import type { Text } from '../../model/text.ts';
import { SHELL } from './messages.ts';

/** The pages in the app's header, in order. */
export const PAGES: { path: string; label: Text }[] = [
  // Each path is a folder of src/routes.
  { path: '/', label: SHELL.documents },
  { path: '/view', label: { en: 'Viewer', cs: 'Prohlížeč' } },
  { path: '/examples', label: { en: 'Training', cs: 'Výuka' } },
  { path: '/settings', label: SHELL.settings },
];
