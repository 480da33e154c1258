import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";

const gateway = `http://127.0.0.1:${process.env.HINAN_PORT ?? "8080"}`;

/** Emits the evacuee page's service worker, headed by the files that the built page names. */
function evacueeWorker(): Plugin {
  return {
    name: "evacuee-worker",
    enforce: "post",
    generateBundle(_options, bundle) {
      const page = bundle["evacuee.html"];
      if (page?.type !== "asset") {
        this.error("The build made no evacuee.html.");
      }
      const html = Buffer.from(page.source).toString();
      const build = {
        // The names of scripts and styles hold their hashes, so the page changes whenever they do.
        version: createHash("sha256").update(html).digest("hex").slice(0, 12),
        files: ["/evacuee.html", ...Array.from(html.matchAll(/(?:src|href)="(\/[^"]+)"/g), (match) => match[1])],
      };
      const worker = readFileSync(new URL("src/evacuee/worker.js", import.meta.url), "utf8");
      this.emitFile({
        type: "asset",
        fileName: "evacuee-worker.js",
        source: `const BUILD = ${JSON.stringify(build)};\n${worker}`,
      });
    },
  };
}

export default defineConfig({
  cacheDir: "target/vite",
  plugins: [evacueeWorker()],
  build: {
    // Spring serves this folder of any jar on the class path.
    outDir: "target/classes/META-INF/resources",
    rolldownOptions: { input: ["index.html", "evacuee.html"] },
    // The bundled libraries' licences ask that their notices go with them.
    license: { fileName: "licenses.txt" },
    // MapLibre alone is over a megabyte.
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
  },
  server: {
    proxy: {
      "/api/": gateway,
      "/docs": gateway,
      "/settings.json": gateway,
      "/openapi.json": gateway,
      "/webjars/": gateway,
    },
  },
});
