import { MemberList } from './member-list.ts';
import { openEngine } from './engine.ts';
import { startSearchPage } from './search-page.ts';

function start(): void {
  startSearchPage(openEngine);
  const members = document.querySelector<HTMLElement>('[data-members]');
  if (members) new MemberList(members).start();
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();
