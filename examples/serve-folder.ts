import { preview } from "vite";

/** Serves a built site to this machine alone, on the port in PORT or else 8000. */
export async function serveFolder(title: string, outDir: string): Promise<void> {
  const { resolvedUrls } = await preview({
    configFile: false,
    build: { outDir },
    preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 8000) },
  });
  console.log(`${title} is at ${resolvedUrls?.local[0]}`);
}
