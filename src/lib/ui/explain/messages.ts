import type { Text } from '../../model/text.ts';

export const EXPLAIN = {
  binding: { en: 'Binding', cs: 'Vazba' },
  anyActor: { en: 'any actor', cs: 'každý aktér' },
  pickField: {
    en: 'Go to a field to see its element here.',
    cs: 'Přejděte do pole a jeho element se zde zvýrazní.',
  },
  notInDocument: {
    en: 'This field adds nothing to the Bundle: it is empty, not understood yet, or above this level.',
    cs: 'Toto pole do Bundle nic nepřidává: je prázdné, zatím nerozpoznané, nebo nad zvolenou úrovní.',
  },
} satisfies Record<string, Text>;
