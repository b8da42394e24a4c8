import { MemberList } from './member-list.ts';
import { SearchPage } from './search-page.ts';

function start(): void {
  const form = document.querySelector<HTMLFormElement>('form.search-page');
  if (form) new SearchPage(form).start();
  const members = document.querySelector<HTMLElement>('[data-members]');
  if (members) new MemberList(members).start();
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();
