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

let loaded: Fonts | undefined;

export async function loadFonts(): Promise<Fonts> {
  return (loaded ??= globalThis.process?.versions?.node ? readInNode() : await fetchInBrowser());
}
