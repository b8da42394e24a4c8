import type { Site } from '../plan/inputs.ts';

/** The hosts of `--data-url`, from which the explorer and the players read. */
function dataOrigins({ dataBases = [] }: Site): string[] {
  const remote = dataBases.filter((base) => /^https?:/i.test(base) && URL.canParse(base));
  return [...new Set(remote.map((base) => new URL(base).origin))];
}

function writePolicy(site: Site): string {
  const origins = dataOrigins(site).join(' ');
  return [
    "default-src 'self' file:",
    "script-src 'self' file: 'wasm-unsafe-eval'",
    "img-src 'self' file: data:",
    "worker-src 'self' blob:",
    ...(origins ? ['connect-src', 'media-src'].map((name) => `${name} 'self' ${origins}`) : []),
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'self' file:",
  ].join('; ');
}

const policies = new WeakMap<Site, string>();

/** The content security policy of a site's pages. It allows no inline script or style. */
export function policyOf(site: Site): string {
  const policy = policies.get(site) ?? writePolicy(site);
  policies.set(site, policy);
  return policy;
}
