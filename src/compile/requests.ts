// A library's forms run while it is compiled. That shows what they load or autoload under computed names.

import { leave, onUnwind } from "../../runtime/control/stack.js";
import { libraryStem } from "../../runtime/primitives/loading/library-names.js";
import { sources } from "../../runtime/primitives/loading/require.js";
import type { Surroundings } from "./file-compiler.js";
import type { Item } from "./unit.js";

interface Request {
  library: string;
  autoloads: string | undefined;
}

/** The libraries that `body` asks for, less those that a nested recording takes. */
export function recordRequests(body: () => void): Request[] {
  const requests: Request[] = [];
  const outer = sources.requested;
  const depth = onUnwind(() => (sources.requested = outer));
  sources.requested = (library, autoloads) => requests.push({ library: libraryStem(library), autoloads });
  body();
  return leave(depth, requests);
}

export function addLinks(
  { needs: { links }, span }: Item,
  requests: Request[],
  surroundings: Surroundings,
): void {
  const paths = new Map<string, string | undefined>();
  const keyOf = ({ library, autoloads }: Partial<Request>): string => `${autoloads} ${library}`;
  const known = new Set(
    links.filter(({ when, autoloads }) => when !== "called" || autoloads !== undefined).map(keyOf),
  );
  for (const request of requests) {
    if (known.has(keyOf(request))) continue;
    known.add(keyOf(request));
    const { library, autoloads } = request;
    const builtIn = surroundings.isBuiltInFeature(library);
    if (!builtIn && !paths.has(library)) paths.set(library, surroundings.findLibrary(library));
    const path = paths.get(library);
    const when = autoloads === undefined ? "loading" : "called";
    if (builtIn || path !== undefined) links.push({ ...request, when, optional: true, span, builtIn, path });
  }
}
