import type { Handle, HandleServerError } from '@sveltejs/kit';

// Each device names its own servers, so any secure one is allowed until OBLIGO_CONNECT lists them.
const ANY_SERVER = 'https: http://localhost:* http://127.0.0.1:*';

const HEADERS = {
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'permissions-policy': 'geolocation=(self), camera=(), microphone=()',
};

export const handle: Handle = async ({ event, resolve }) => {
  const response = await resolve(event);
  for (const [name, value] of Object.entries(HEADERS)) response.headers.set(name, value);
  const policy = response.headers.get('content-security-policy');
  const { OBLIGO_CONNECT = ANY_SERVER, OBLIGO_FRAME_ANCESTORS = "'none'" } = process.env;
  const own = `connect-src 'self' ${OBLIGO_CONNECT}; frame-ancestors ${OBLIGO_FRAME_ANCESTORS}`;
  response.headers.set('content-security-policy', `${policy ?? "default-src 'none'"}; ${own}`);
  return response;
};

// A message or an address may quote a request, so the log gets only the route and where it failed.
export const handleError: HandleServerError = ({ error, event, status }) => {
  if (status === 404) return;
  const { name, stack = '' } = error as Error;
  const frames = stack.split('\n').filter((line) => /^\s+at .*:\d+\)?$/.test(line));
  console.error([`${status} ${event.route.id}: ${name}`, ...frames].join('\n'));
};
