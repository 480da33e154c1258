// Takes the picture of the sample town in docs/images from a running suite.
import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import UPNG from "upng-js";

const PICTURE = fileURLToPath(new URL("../../docs/images/sample-town.png", import.meta.url));

const FLAGS = [
  // WebGL in software, so that no graphics card is needed.
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
];

function findChromium() {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "chromium.exe"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) {
    throw new Error("There is no chromium on the PATH. Install it, and try again.");
  }
  return found;
}

/** The same picture in 256 colours, at well under half the size. */
function shrunk(png) {
  const image = UPNG.decode(png);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 256));
}

const key = process.env.HINAN_ADMIN_KEY;
if (!key) {
  throw new Error("Set HINAN_ADMIN_KEY to a key of the running suite, and HINAN_PORT unless it is 8080.");
}

const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`http://127.0.0.1:${process.env.HINAN_PORT ?? 8080}/?area=sample#key=${encodeURIComponent(key)}`);
  const body = page.locator("body:not([data-state=loading])");
  if ((await body.getAttribute("data-state", { timeout: 120_000 })) !== "ready") {
    throw new Error(`The dashboard shows no map: ${await page.locator(".notice").innerText()}`);
  }
  writeFileSync(PICTURE, shrunk(await page.screenshot()));
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
}
