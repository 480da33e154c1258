import { defineConfig } from "vite";

const gateway = `http://127.0.0.1:${process.env.HINAN_PORT ?? "8080"}`;

export default defineConfig({
  cacheDir: "target/vite",
  build: {
    // Spring serves this folder of any jar on the class path.
    outDir: "target/classes/META-INF/resources",
    // The bundled libraries' licences ask that their notices go with them.
    license: { fileName: "licenses.txt" },
    // MapLibre alone is over a megabyte.
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
  },
  server: {
    proxy: { "/api/": gateway, "/docs": gateway, "/openapi.json": gateway, "/webjars/": gateway },
  },
});
