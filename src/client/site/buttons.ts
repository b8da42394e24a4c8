import { create } from '../create.ts';

async function copy(source: Element): Promise<string> {
  try {
    await navigator.clipboard.writeText(source.textContent ?? '');
    return 'Copied';
  } catch {
    // Pages served over plain HTTP have no clipboard.
    getSelection()?.selectAllChildren(source);
    return 'Selected';
  }
}

function addIdentifierButton(): void {
  const button = create('button', { type: 'button' }, 'Copy');
  button.setAttribute('aria-label', 'Copy the identifier');
  button.toggleAttribute('data-copy');
  document.querySelector('.identifier')?.append(button);
}

export function offerCopying(): void {
  addIdentifierButton();
  for (const button of document.querySelectorAll<HTMLButtonElement>('button[data-copy]')) {
    const source = button.closest('.cite, .identifier')?.querySelector('.citation, :scope > code');
    if (!source) continue;
    button.hidden = false;
    button.addEventListener('click', async () => {
      button.textContent = await copy(source);
      setTimeout(() => (button.textContent = 'Copy'), 1500);
    });
  }
}
