import { join } from 'node:path';
import { useApp } from '../../support/browser.ts';
import { FIXTURE } from '../../support/consultation.ts';

export const NEW = '/edit?document=consultation';

/** The app with the consultation, whose words no change to a built-in one affects. */
export const useConsultation = () =>
  useApp(undefined, {
    OBLIGO_PACKAGES: join(FIXTURE, 'guide'),
    OBLIGO_DEFINITIONS: join(FIXTURE, 'definition.js'),
  });
