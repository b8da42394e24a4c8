import { VIEWER } from '../../addresses/links.ts';

/** Opens the folds around an anchor, and those that are its own content. Tells whether any was shut. */
function reveal(target: Element): boolean {
  const folds = [...target.querySelectorAll<HTMLDetailsElement>(':scope > details')];
  for (
    let fold = target.closest('details');
    fold;
    fold = fold.parentElement?.closest('details') ?? null
  )
    folds.push(fold);
  const shut = folds.filter(({ open }) => !open);
  for (const fold of shut) fold.open = true;
  return shut.length > 0;
}

export function openFoldsForAnchors(): void {
  const follow = (hash: string, alwaysScrolls = false): void => {
    const target = hash ? document.getElementById(hash.slice(1)) : null;
    if (target && (reveal(target) || alwaysScrolls)) target.scrollIntoView();
  };
  // A packed page arrives after the browser has looked for the fragment.
  follow(location.hash, location.pathname.endsWith(`/${VIEWER}`));
  addEventListener('hashchange', () => follow(location.hash));
  // A link to the present fragment changes nothing, but its fold may have been shut again.
  document.addEventListener('click', ({ target }) => {
    follow((target as Element).closest?.('a[href^="#"]')?.getAttribute('href') ?? '');
  });
}

/** Paper has no folds. */
export function openFoldsForPrint(): void {
  let shut: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    shut = [...document.querySelectorAll<HTMLDetailsElement>('main details:not([open])')];
    for (const fold of shut) fold.open = true;
  });
  addEventListener('afterprint', () => {
    for (const fold of shut) fold.open = false;
  });
}

/** Runs `act` once, when an element is first outside every shut fold. */
export function whenUnfolded(element: Element, act: () => void): void {
  const check = (): void => {
    if (element.closest('details:not([open])')) return;
    document.removeEventListener('toggle', check, true);
    act();
  };
  document.addEventListener('toggle', check, true);
  check();
}
