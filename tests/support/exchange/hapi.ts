import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { javaClassPath } from '../../reference/build.ts';

/** A HAPI FHIR server of the test's own, on loopback. */
export async function startHapi() {
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', await javaClassPath()];
  const java = spawn('java', [...flags, 'obligo.FhirServer'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const [line] = await Promise.race([once(java.stdout, 'data'), once(java, 'exit')]);
  const base = String(line).trim();
  if (!base.startsWith('http://127.0.0.1')) throw new Error(`HAPI FHIR did not start: ${base}`);
  const get = async (path) => (await fetch(`${base}/${path}`)).json();
  return {
    base,
    get,
    async put(resource) {
      const response = await fetch(`${base}/${resource.resourceType}/${resource.id}`, {
        method: 'PUT',
        headers: { 'Content-Type': 'application/fhir+json' },
        body: JSON.stringify(resource),
      });
      if (!response.ok) throw new Error(await response.text());
    },
    async documents() {
      return ((await get('Bundle?_count=500')).entry ?? []).map(({ resource }) => resource);
    },
    stop: () => void java.stdin.end(),
  };
}
