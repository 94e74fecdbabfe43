/** A page's thread may not block, so it spins. */
export function sleep(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  while (performance.now() < end);
}
