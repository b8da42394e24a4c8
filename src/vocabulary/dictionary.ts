import { collapse, type Element } from '../pds4/element.ts';
import type { Definition } from './dictionary-sources.ts';
import { explainTerm, explainValue } from './glossary.ts';

export { readDictionary, type Definition } from './dictionary-sources.ts';

interface Entry {
  text: string | undefined;
  values: Map<string, string>;
}

type Terms = Map<string, Entry>;

interface Scope {
  core: boolean;
  /** The dictionaries that may define the namespace's terms, best match first. */
  dictionaries: Terms[];
}

const CORE = /^$|(^|\/)pds4\/pds$/;

/** A namespace less its scheme and version, which differ between labels and their schemas. */
function stem(namespace: string): string {
  return namespace
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\//, '')
    .replace(/(\/v\d[\d.]*)?\/?$/, '');
}

/** The ids that a namespace may go by: `…/psa/em16/tgo/nmd` is `em16_tgo_nmd` or `nmd`. */
function possibleIds(namespaceStem: string): string[] {
  const path = namespaceStem.split(/[/:]/).slice(1);
  return path.flatMap((_, i) => [path.slice(i).join('_'), path.slice(i).join('/')]);
}

const valueKey = (text: string): string => collapse(text).toLowerCase();

/** Explains label elements from the glossary, and from supplied definitions where it is silent. */
export class Dictionary {
  private readonly byNamespace = new Map<string, Terms>();
  private readonly scopes = new Map<string, Map<string, Scope>>();
  private last: { namespace: string; prefix: string; scope: Scope } | undefined;

  readonly hasSupplied: boolean;

  constructor(definitions: Definition[]) {
    this.hasSupplied = definitions.length > 0;
    for (const { namespace, name, value, text } of definitions) {
      const key = stem(namespace);
      const terms = this.byNamespace.get(key) ?? new Map<string, Entry>();
      const entry = terms.get(name) ?? { text: undefined, values: new Map<string, string>() };
      this.byNamespace.set(key, terms.set(name, entry));
      if (value === undefined) entry.text ??= text;
      else if (!entry.values.has(valueKey(value))) entry.values.set(valueKey(value), text);
    }
  }

  explain(element: Element): string | undefined {
    const { core, dictionaries } = this.scope(element);
    let text = core ? explainTerm(element.name) : undefined;
    for (const terms of dictionaries) text ??= terms.get(element.name)?.text;
    return text;
  }

  explainValue(element: Element): string | undefined {
    const { core, dictionaries } = this.scope(element);
    let text = core ? explainValue(element.name, element.text) : undefined;
    for (const terms of dictionaries) {
      const meanings = terms.get(element.name)?.values;
      if (meanings?.size) text ??= meanings.get(valueKey(element.text));
    }
    return text;
  }

  /** As `explain`, but only where the glossary is silent. A page's script has the glossary. */
  explainSupplied(element: Element): string | undefined {
    const text = this.explain(element);
    return text === explainTerm(element.name) ? undefined : text;
  }

  explainSuppliedValue(element: Element): string | undefined {
    const text = this.explainValue(element);
    return text && text !== explainValue(element.name, element.text) ? text : undefined;
  }

  /** Most elements share the scope of the one before. */
  private scope({ namespace, prefix }: Element): Scope {
    if (this.last?.namespace !== namespace || this.last.prefix !== prefix)
      this.last = { namespace, prefix, scope: this.findScope(namespace, prefix) };
    return this.last.scope;
  }

  private findScope(namespace: string, prefix: string): Scope {
    const known = this.scopes.get(namespace)?.get(prefix);
    if (known) return known;
    const key = stem(namespace);
    // An undeclared prefix leaves the namespace empty, but does not make a term a core one.
    const core = CORE.test(key) && (key !== '' || prefix === '' || prefix === 'pds');
    const keys = new Set([key, ...possibleIds(key), core ? 'pds' : prefix.toLowerCase()]);
    const dictionaries = [...keys].flatMap((id) => (id && this.byNamespace.get(id)) || []);
    const scope = { core, dictionaries };
    this.scopes.set(namespace, (this.scopes.get(namespace) ?? new Map()).set(prefix, scope));
    return scope;
  }
}
