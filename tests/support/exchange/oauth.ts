import { generateKeyPairSync } from 'node:crypto';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { listen } from './gateway.ts';

export const CLIENT_ID = 'obligo';

/** oidc-provider as a SMART authorisation server that insists on PKCE and signs in one user. */
export async function startOAuth(redirect: string, launches: Record<string, object>) {
  const server = createServer();
  const { origin, stop } = await listen(server);
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
    format: 'jwk',
  });
  const provider = new Provider(origin, {
    clients: [
      {
        client_id: CLIENT_ID,
        redirect_uris: [redirect],
        grant_types: ['authorization_code', 'refresh_token'],
        token_endpoint_auth_method: 'none',
      },
    ],
    jwks: { keys: [key] },
    cookies: { keys: ['for tests only'] },
    scopes: ['openid', 'fhirUser', 'launch', 'online_access'],
    claims: { openid: ['sub'], fhirUser: ['fhirUser'] },
    conformIdTokenClaims: false,
    extraParams: ['launch', 'aud'],
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    clientBasedCORS: () => true,
    issueRefreshToken: () => true,
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, fhirUser: `Practitioner/${sub}` }),
    }),
    renderError: (context, out) => void (context.body = out),
    ttl: {
      AccessToken: 3600,
      IdToken: 3600,
      RefreshToken: 3600,
      Grant: 3600,
      Session: 3600,
      Interaction: 600,
    },
  });
  const seen = { requests: [] as any[], accessTokens: [] as any[], refreshTokens: [] as any[] };
  provider.on('access_token.saved', (token) => seen.accessTokens.push(token));
  provider.on('refresh_token.saved', (token) => seen.refreshTokens.push(token));
  provider.use(async (context, next) => {
    if (context.path === '/auth') seen.requests.push({ ...context.query });
    await next();
    if (context.path === '/token' && context.body?.access_token) {
      Object.assign(context.body, launches[seen.requests.at(-1).launch]);
    }
  });

  const callback = provider.callback();
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return callback(request, response);
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId: 'doctor', clientId: CLIENT_ID });
    grant.addOIDCScope(params.scope);
    const result = { login: { accountId: 'doctor' }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });

  const destroy = (tokens) => Promise.all(tokens.splice(0).map((token) => token.destroy()));
  return {
    stop,
    requests: seen.requests,
    configuration: {
      issuer: origin,
      authorization_endpoint: `${origin}/auth`,
      token_endpoint: `${origin}/token`,
      code_challenge_methods_supported: ['S256'],
    },
    accepts: async (header) =>
      !!header && !!(await provider.AccessToken.find(header.slice('Bearer '.length))),
    expireAccess: () => destroy(seen.accessTokens),
    expireRefresh: () => destroy(seen.refreshTokens),
  };
}
