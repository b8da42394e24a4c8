/** Buttons that open the whole label, and hide its definitions. */
export function addTreeControls(): void {
  const tree = document.querySelector('.tree');
  if (!tree) return;
  const controls = document.createElement('div');
  controls.className = 'actions';
  const addToggle = (names: [string, string], apply: (on: boolean) => void): void => {
    const button = controls.appendChild(document.createElement('button'));
    button.textContent = names[0];
    button.addEventListener('click', () => {
      const on = button.textContent === names[0];
      button.textContent = names[on ? 1 : 0];
      apply(on);
    });
  };
  addToggle(['Expand all', 'Collapse all'], (open) => {
    for (const details of tree.querySelectorAll<HTMLDetailsElement>('details details'))
      details.open = open;
  });
  addToggle(['Hide definitions', 'Show definitions'], (on) => tree.classList.toggle('bare', on));
  tree.before(controls);
}
