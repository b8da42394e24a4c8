import type { AttributeInfo } from '../../../attributes/info.ts';
import { mergeAttributes } from '../../../attributes/merge.ts';
import { attributeOf } from '../../../attributes/model.ts';
import { append } from '../../../collections.ts';
import type { AttributeUse, PortalAttribute } from '../format.ts';

/** Only numbers without a unit compare with a condition's without conversion. */
function plainRange({ kind, range, units }: AttributeInfo): AttributeUse['range'] {
  const hasUnit = Object.keys(units).some(Boolean);
  return kind === 'number' && range && !hasUnit
    ? { min: Number(range.min), max: Number(range.max) }
    : undefined;
}

/** The attributes of all sites as one list, each with the sites that have it. */
export function portalAttributes(sites: AttributeInfo[][]): PortalAttribute[] {
  const uses = new Map<string, AttributeUse[]>();
  for (const [site, attributes] of sites.entries()) {
    for (const own of attributes)
      append(uses, attributeOf(own.steps).key, { site, range: plainRange(own) });
  }
  return mergeAttributes(sites).map((attribute) => ({
    ...attribute,
    uses: uses.get(attributeOf(attribute.steps).key) ?? [],
  }));
}
