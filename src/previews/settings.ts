import { children, value, type Element } from '../pds4/element.ts';

function targetsOf(settings: Element): string[] {
  return [settings, ...children(settings, 'Local_Internal_Reference')]
    .flatMap((holder) => children(holder, 'local_identifier_reference'))
    .map(({ text }) => text.trim());
}

/** The classes of a dictionary that name a data object, and then those that name none. */
export function settingsFor(object: Element, all: Element[]): Element[] {
  const identifier = value(object, 'local_identifier');
  const naming = all.filter((settings) => targetsOf(settings).includes(identifier));
  return [...naming, ...all.filter((settings) => targetsOf(settings).length === 0)];
}
