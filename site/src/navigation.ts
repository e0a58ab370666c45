/** A heading counts as reached once it is this near the top of the window. */
const REACHED_PX = 120;

/** Scrolls the list of pages, and not the page itself, to the one that is open. */
export function revealCurrentPage() {
  const contents = document.querySelector<HTMLElement>('.contents')!;
  const current = contents.querySelector<HTMLElement>('[aria-current]');
  const reveal = () => {
    if (current && current.offsetTop + current.offsetHeight > contents.clientHeight)
      contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
  };
  reveal();
  contents.addEventListener('toggle', reveal);
}

/** Marks, under "On this page", the heading that is being read. */
export function markCurrentHeading() {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.outline a')];
  const isReached = (link: HTMLAnchorElement) =>
    document.getElementById(link.getAttribute('href')!.slice(1))!.getBoundingClientRect().top < REACHED_PX;
  const mark = () => {
    const current = links.findLast(isReached);
    for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
  };
  mark();
  addEventListener('scroll', mark, { passive: true });
}
