let origin: number | undefined;

/** Milliseconds since 1970, with the fraction that `Date.now` lacks. */
export function currentMilliseconds(): number {
  const elapsed = performance.now();
  origin ??= performance.timeOrigin;
  // The fine clock stands still while the machine sleeps, and ignores changes to the date.
  const drift = Date.now() - (origin + elapsed);
  if (Math.abs(drift) > 50) origin += drift;
  return origin + elapsed;
}
