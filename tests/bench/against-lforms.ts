import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ms, PEERS, percentile, SCRATCH, times, withPage } from './measure.ts';
import type { Row } from './measure.ts';

const LFORMS = join(PEERS, 'node_modules/lforms/dist/lforms');
const SCRIPTS = [
  'webcomponent/assets/lib/zone.min.js',
  'webcomponent/lhc-forms.js',
  'fhir/R4/lformsFHIR.min.js',
];
const FIELDS = Array.from({ length: 300 }, (_, number) => `Field ${number}`);
const RUNS = 7;
const UNTIL = { screen: 'the screen is full', all: 'the last is in the page' };

const kilobytes = (bodies: Buffer[]) =>
  bodies.reduce((sum, body) => sum + gzipSync(body, { level: 9 }).length, 0) / 1000;

export function firstLoad(): Promise<Row[]> {
  return withPage(async (page) => {
    await page.addInitScript(`new MutationObserver((_, observer) => {
      if (!document.querySelector('main input') || document.querySelector('[aria-busy=true]')) return;
      window.loadedByThen = performance.getEntriesByType('resource').map(({ name }) => name);
      observer.disconnect();
    }).observe(document, { subtree: true, childList: true, attributes: true })`);
    await page.goto('/edit?document=cz-ems');
    await page.getByRole('textbox', { name: 'Dispatch number' }).fill('1');
    while (!(await page.evaluate('window.loadedByThen'))) await page.waitForTimeout(100);
    const urls = [...new Set<string>(await page.evaluate('loadedByThen'))].filter((url) =>
      /\.js(on)?$/.test(url),
    );
    const own = kilobytes(
      await Promise.all(
        urls.map(async (url) => Buffer.from(await (await fetch(url)).arrayBuffer())),
      ),
    );
    const peer = kilobytes(SCRIPTS.map((name) => readFileSync(join(LFORMS, name))));
    return [
      {
        work: 'JavaScript and model before the EMS form takes input',
        obligo: `${Math.round(own)} kB (1/${(peer / own).toFixed(1)})`,
        peer: `LHC-Forms ${Math.round(peer)} kB`,
        target: '200 kB, a quarter',
        met: own <= 200 && own <= peer / 4,
      },
    ];
  });
}

/** A guide whose patient has 300 text fields. */
function wideGuide() {
  const url = (id) => `http://example.org/fhir/StructureDefinition/${id}`;
  const profile = (id, type, elements, more = {}) => ({
    resourceType: 'StructureDefinition',
    url: url(id),
    name: id.replace('-', ''),
    status: 'draft',
    fhirVersion: '4.0.1',
    kind: type === 'Extension' ? 'complex-type' : 'resource',
    abstract: false,
    type,
    baseDefinition: `http://hl7.org/fhir/StructureDefinition/${type}`,
    derivation: 'constraint',
    differential: {
      element: elements.map((element) => ({ ...element, path: element.id.replace(/:\w+/g, '') })),
    },
    ...more,
  });
  const extensions = FIELDS.map((title, number) =>
    profile(
      `field-${number}`,
      'Extension',
      [
        { id: 'Extension.extension', max: '0' },
        { id: 'Extension.url', fixedUri: url(`field-${number}`) },
        { id: 'Extension.value[x]', type: [{ code: 'string' }] },
      ],
      { title, context: [{ type: 'element', expression: 'Patient' }] },
    ),
  );
  const slices = extensions.map((extension, number) => ({
    id: `Patient.extension:field${number}`,
    sliceName: `field${number}`,
    max: '1',
    mustSupport: true,
    type: [{ code: 'Extension', profile: [extension.url] }],
  }));
  const subject = {
    id: 'Composition.subject',
    min: 1,
    type: [{ code: 'Reference', targetProfile: [url('wide-patient')] }],
  };
  const folder = join(SCRATCH, 'wide');
  mkdirSync(folder);
  for (const each of [
    ...extensions,
    profile('wide-patient', 'Patient', slices),
    profile('wide', 'Composition', [subject]),
  ]) {
    writeFileSync(join(folder, `${each.name}.json`), JSON.stringify(each));
  }
  return folder;
}

// From the call until a frame is drawn with inputs down to the screen's edge, and with all 300.
const shown = (start: string, root: string) => `(async () => {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  await frame();
  const began = performance.now();
  ${start};
  for (let screen; ; ) {
    await frame();
    const all = performance.now() - began;
    const inputs = [...document.querySelectorAll('${root} :is(input, textarea)')];
    if (inputs.at(-1)?.getBoundingClientRect().bottom > innerHeight) screen ??= all;
    if (inputs.length >= 300) return { screen, all };
  }
})()`;

export function threeHundredFields(): Promise<Row[]> {
  return withPage(
    async (page) => {
      const step = (number) => `document.querySelectorAll('nav button')[${number}].click()`;
      await page.goto('/edit?document=wide');
      await page.getByRole('textbox', { name: 'Field 299' }).waitFor({ state: 'attached' });
      const own = [];
      for (let run = 0; run < RUNS; run++) {
        await page.evaluate(step(1));
        await page.waitForTimeout(1000);
        own.push(await page.evaluate(shown(step(0), 'main')));
      }

      await page.goto('about:blank');
      await page.addStyleTag({ path: join(LFORMS, 'webcomponent/styles.css') });
      for (const name of SCRIPTS) await page.addScriptTag({ path: join(LFORMS, name) });
      const item = FIELDS.map((text, number) => ({ linkId: `${number}`, text, type: 'string' }));
      const questionnaire = JSON.stringify({
        resourceType: 'Questionnaire',
        status: 'draft',
        item,
      });
      const peer = [];
      for (let run = 0; run < RUNS; run++) {
        await page.evaluate(`document.body.innerHTML = '<div id="form"></div>'`);
        await page.waitForTimeout(1000);
        peer.push(
          await page.evaluate(
            shown(
              `LForms.Util.addFormToPage(${questionnaire}, 'form', { fhirVersion: 'R4' })`,
              '#form',
            ),
          ),
        );
      }
      return Object.entries(UNTIL).map(([moment, until]) => {
        const [ours, theirs] = [own, peer].map((runs) =>
          percentile(runs.map((run) => run[moment])),
        );
        return {
          work: `Show 300 fields, until ${until}`,
          obligo: `${ms(ours)} (${times(theirs / ours)})`,
          peer: `LHC-Forms ${ms(theirs)}`,
          target: '5× faster',
          met: theirs / ours >= 5,
        };
      });
    },
    '--package',
    wideGuide(),
  );
}
