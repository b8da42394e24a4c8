/** Takes away each player that this browser cannot use, which leaves the link below it. */
export function checkPlayers(): void {
  for (const player of document.querySelectorAll<HTMLMediaElement>('.player :is(audio, video)')) {
    const withdraw = (): void => {
      player.parentElement?.querySelector('[hidden]')?.removeAttribute('hidden');
      player.remove();
    };
    if (player.canPlayType(player.dataset['type'] ?? ''))
      player.addEventListener('error', withdraw);
    else withdraw();
  }
}
