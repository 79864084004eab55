export interface Fonts {
  regular: Uint8Array;
  bold: Uint8Array;
}

// Source Sans 3: Latin with Czech and Vietnamese, Greek, Cyrillic, arrows and fractions.

function readInNode(): Fonts {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const { resolve } = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const read = (weight: string): Uint8Array =>
    readFileSync(resolve(`@expo-google-fonts/source-sans-3/${weight}/SourceSans3_${weight}.ttf`));
  return { regular: read('400Regular'), bold: read('600SemiBold') };
}

async function download(url: URL): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok)
    throw new Error(`The font for the PDF could not be loaded (${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

// Vite finds these files only where each path is spelled out.
async function fetchInBrowser(): Promise<Fonts> {
  const [regular, bold] = await Promise.all([
    download(
      new URL(
        '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf',
        import.meta.url,
      ),
    ),
    download(
      new URL(
        '@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf',
        import.meta.url,
      ),
    ),
  ]);
  return { regular, bold };
}

/**
 * The font with its kerning and ligature tables hidden. Decoding them took most of a PDF's time,
 * and without ligatures each glyph is one character to a reader that searches or copies.
 */
function withoutShaping(file: Uint8Array): Uint8Array {
  const font = new Uint8Array(file);
  const tables = new DataView(font.buffer).getUint16(4);
  for (let at = 12; at < 12 + 16 * tables; at += 16) {
    if (/^G(POS|SUB)$/.test(String.fromCharCode(...font.subarray(at, at + 4)))) font[at] = 0x78;
  }
  return font;
}

let loaded: Fonts | undefined;

export async function loadFonts(): Promise<Fonts> {
  if (loaded) return loaded;
  const { regular, bold } = globalThis.process?.versions?.node
    ? readInNode()
    : await fetchInBrowser();
  return (loaded = { regular: withoutShaping(regular), bold: withoutShaping(bold) });
}
