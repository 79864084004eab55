import type { Text } from '../../model/text.ts';

/** The codes of `Timing.repeat.when`, whose own displays are Latin abbreviations. */
// prettier-ignore
export const DAY_TIMES: Record<string, Text> = {
  MORN: { cs: 'ráno', en: 'morning', de: 'morgens', fr: 'le matin' },
  NOON: { cs: 'v poledne', en: 'noon', de: 'mittags', fr: 'à midi' },
  AFT: { cs: 'odpoledne', en: 'afternoon', de: 'nachmittags', fr: 'l’après-midi' },
  EVE: { cs: 'večer', en: 'evening', de: 'abends', fr: 'le soir' },
  NIGHT: { cs: 'na noc', en: 'night', de: 'zur Nacht', fr: 'la nuit' },
  HS: { cs: 'před spaním', en: 'before sleep', de: 'vor dem Schlafen', fr: 'au coucher' },
  WAKE: { cs: 'po probuzení', en: 'on waking', de: 'nach dem Aufwachen', fr: 'au réveil' },
  C: { cs: 's jídlem', en: 'with a meal', de: 'zum Essen', fr: 'pendant le repas' },
  CM: { cs: 'se snídaní', en: 'with breakfast', de: 'zum Frühstück', fr: 'au petit-déjeuner' },
  CD: { cs: 's obědem', en: 'with lunch', de: 'zum Mittagessen', fr: 'au repas de midi' },
  CV: { cs: 's večeří', en: 'with dinner', de: 'zum Abendessen', fr: 'au repas du soir' },
  AC: { cs: 'před jídlem', en: 'before a meal', de: 'vor dem Essen', fr: 'avant le repas' },
  ACM: { cs: 'před snídaní', en: 'before breakfast', de: 'vor dem Frühstück', fr: 'avant le petit-déjeuner' },
  ACD: { cs: 'před obědem', en: 'before lunch', de: 'vor dem Mittagessen', fr: 'avant le repas de midi' },
  ACV: { cs: 'před večeří', en: 'before dinner', de: 'vor dem Abendessen', fr: 'avant le repas du soir' },
  PC: { cs: 'po jídle', en: 'after a meal', de: 'nach dem Essen', fr: 'après le repas' },
  PCM: { cs: 'po snídani', en: 'after breakfast', de: 'nach dem Frühstück', fr: 'après le petit-déjeuner' },
  PCD: { cs: 'po obědě', en: 'after lunch', de: 'nach dem Mittagessen', fr: 'après le repas de midi' },
  PCV: { cs: 'po večeři', en: 'after dinner', de: 'nach dem Abendessen', fr: 'après le repas du soir' },
};
