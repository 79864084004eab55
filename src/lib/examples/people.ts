import type { JsonObject } from '../fhir/json.ts';
import type { Language } from '../model/text.ts';
import type { Random } from './random.ts';

export type Sex = 'male' | 'female';

interface Region {
  male: string[];
  female: string[];
  /** A woman's form follows the slash where it differs. */
  families: string[];
  streets: string[];
  towns: [name: string, postalCode: string][];
  country: string;
  /** The start of a telephone number that no subscriber has. */
  phone: string;
  organisation: string;
}

const split = (names: string): string[] => names.split(', ');

const CZECH: Region = {
  male: split('Jan, Petr, Josef, Pavel, Martin, Tomáš, Jiří, Zdeněk, Ondřej, Vojtěch'),
  female: split('Jana, Marie, Eva, Hana, Lucie, Kateřina, Věra, Alena, Tereza, Růžena'),
  families: split(
    'Novák/Nováková, Svoboda/Svobodová, Dvořák/Dvořáková, Černý/Černá, Procházka/Procházková, Kučera/Kučerová, Veselý/Veselá, Horák/Horáková, Němec/Němcová, Růžička/Růžičková',
  ),
  streets: split('Zkušební, Cvičná, Ukázková, Vzorová'),
  towns: [
    ['Brno', '60200'],
    ['Olomouc', '77900'],
    ['Plzeň', '30100'],
    ['Jihlava', '58601'],
  ],
  country: 'CZ',
  phone: '+420 000 000 ',
  organisation: 'Ukázková nemocnice',
};

const SWISS_GERMAN: Region = {
  male: split('Daniel, Peter, Thomas, Urs, Reto, Lukas'),
  female: split('Anna, Ursula, Sandra, Regula, Laura, Monika'),
  families: split('Müller, Meier, Schmid, Keller, Weber, Huber'),
  streets: split('Musterstrasse, Beispielweg, Probegasse'),
  towns: [
    ['Bern', '3011'],
    ['Zürich', '8001'],
    ['Basel', '4051'],
  ],
  country: 'CH',
  phone: '+41 00 000 0',
  organisation: 'Musterspital',
};

const REGIONS: Record<Language, Region> = {
  cs: CZECH,
  de: SWISS_GERMAN,
  fr: {
    ...SWISS_GERMAN,
    male: split('Jean, Pierre, Nicolas, Michel, Luc'),
    female: split('Marie, Claire, Sophie, Hélène, Anne'),
    families: split('Favre, Rochat, Martin, Girard, Perrin'),
    streets: split('Rue de l’Exemple, Chemin du Modèle'),
    towns: [
      ['Lausanne', '1003'],
      ['Genève', '1204'],
    ],
    organisation: 'Hôpital de l’Exemple',
  },
  en: {
    male: split('John, David, Oliver, Samuel, George'),
    female: split('Mary, Emma, Alice, Susan, Helen'),
    families: split('Smith, Taylor, Brown, Wilson, Walker'),
    streets: split('Example Street, Sample Road, Specimen Lane'),
    towns: [['Exampleton', 'ZZ1 1ZZ']],
    country: 'GB',
    phone: '+44 7700 900',
    organisation: 'Example Hospital',
  },
};

export function nameOf(random: Random, language: Language, sex: Sex): JsonObject {
  const region = REGIONS[language];
  const [family, feminine = family] = random.pick(region.families).split('/');
  return { family: sex === 'male' ? family : feminine, given: [random.pick(region[sex])] };
}

export function addressOf(random: Random, language: Language): JsonObject {
  const { streets, towns, country } = REGIONS[language];
  const [city, postalCode] = random.pick(towns);
  return { line: [`${random.pick(streets)} ${random.between(1, 120)}`], city, postalCode, country };
}

export function phoneOf(random: Random, language: Language): string {
  return REGIONS[language].phone + random.digits(3);
}

export function organisationOf(language: Language): string {
  return REGIONS[language].organisation;
}
