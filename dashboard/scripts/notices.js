// Writes the licence of every package that the pages are built from, to the file that is named.
// Vite lists only what it bundles itself, and MapLibre comes with its own dependencies already inside.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const output = resolve(process.argv[2]);
process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function licenceIn(folder) {
  const files = readdirSync(folder);
  const own = files.find((name) => /^licen[cs]e/i.test(name));
  if (own) {
    return readFileSync(join(folder, own), "utf8");
  }
  const readme = files.find((name) => /^readme/i.test(name));
  const section = readme && /^#+ Licen[cs]e[^]*/im.exec(readFileSync(join(folder, readme), "utf8"));
  if (!section) {
    throw new Error(`${folder} has no licence text, so it cannot be distributed.`);
  }
  return section[0];
}

const notices = Object.entries(JSON.parse(readFileSync("package-lock.json", "utf8")).packages)
  .filter(([folder, { dev }]) => folder && !dev)
  .map(([folder, { version, license }]) => {
    const title = `${folder.split("node_modules/").at(-1)} ${version}, ${license}`;
    return `${title}\n${"=".repeat(title.length)}\n\n${licenceIn(folder).trim()}\n`;
  });

mkdirSync(dirname(output), { recursive: true });
writeFileSync(output, notices.join("\n\n"));
