// Fails if the catalogues of src/sentences have drifted from the Java sources, or if a translation loses a value.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CATALOGUES = join(ROOT, "dashboard/src/sentences/catalogues");
const BUILT_IN_KINDS = ["word", "quoted", "sentences"];

// Text blocks, characters and comments are matched only so that the quotes inside them start no string.
const JAVA_TOKEN =
  /"""[^]*?"""|'(?:[^'\\]|\\.)+'|\/\/.*|\/\*[^]*?\*\/|(?<strings>"(?:[^"\\]|\\.)*"(?:\s*\+\s*"(?:[^"\\]|\\.)*")*)|\b(?<constant>[A-Z][A-Z_]+)\b/g;

/** What `Notes.add` puts before a phrase from another file. */
const COUNTED = "%d of %d ";

function javaFiles() {
  const modules = [ROOT, join(ROOT, "libs")].flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)));
  return modules
    .map((module) => join(module, "src/main/java"))
    .filter((sources) => existsSync(sources))
    .flatMap((sources) => readdirSync(sources, { recursive: true }).map((name) => join(sources, name)))
    .filter((file) => file.endsWith(".java"));
}

/** A file's strings, with "a" + "b" as one, and its constants as the API spells them. */
function literalsOf(file) {
  const literals = new Set();
  for (const { groups } of readFileSync(file, "utf8").matchAll(JAVA_TOKEN)) {
    if (groups.strings) {
      const pieces = [...groups.strings.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map((piece) => piece[1]);
      literals.add(pieces.join("").replace(/\\(["'\\])/g, "$1"));
    } else if (groups.constant) {
      literals.add(groups.constant.toLowerCase().replaceAll("_", "-"));
    }
  }
  literals.delete("");
  return [...literals];
}

/** Whether the text is whole literals and values end to end, as `"row " + number` makes "row %d". */
function isMadeOf(text, literals) {
  return (
    text === "" ||
    ["%s", "%d", ...literals].some((piece) => text.startsWith(piece) && isMadeOf(text.slice(piece.length), literals))
  );
}

function isInJava(english, files) {
  const inOneFile = (text) => files.some((literals) => isMadeOf(text, literals));
  return (
    inOneFile(english) ||
    (english.startsWith(COUNTED) && inOneFile(`${COUNTED}%s`) && inOneFile(english.slice(COUNTED.length)))
  );
}

/** The numbers of a format's values, counted as src/sentences/formats.ts counts them. */
function placesOf(english) {
  let unnumbered = 0;
  return [...english.matchAll(/%%|%s%s|%(?:(\d+)\$)?,?(?:\.\d+)?[dfs]/g)]
    .filter(([specifier]) => specifier !== "%%")
    .map(([, place]) => place ?? String(++unnumbered));
}

function faultsOf({ english, japanese }, files, kinds) {
  const places = placesOf(english);
  const uses = [...japanese.matchAll(/\{(\d+)(?::(\w+))?\}/g)].map(([, place, kind]) => ({ place, kind }));
  return [
    ...(isInJava(english, files) ? [] : ["The Java sources do not have this text"]),
    ...places
      .filter((place) => !uses.some((use) => use.place === place))
      .map((place) => `The Japanese leaves out {${place}}`),
    ...uses.filter(({ place }) => !places.includes(place)).map(({ place }) => `The English has no value {${place}}`),
    ...uses.filter(({ kind }) => kind && !kinds.has(kind)).map(({ kind }) => `There is no group '${kind}'`),
  ];
}

const entries = readdirSync(CATALOGUES).flatMap((catalogue) =>
  Object.entries(JSON.parse(readFileSync(join(CATALOGUES, catalogue), "utf8"))).flatMap(([group, pairs]) =>
    Object.entries(pairs).map(([english, japanese]) => ({ catalogue, group, english, japanese })),
  ),
);
const files = javaFiles().map(literalsOf);
const kinds = new Set([...BUILT_IN_KINDS, ...entries.map((entry) => entry.group)]);
for (const entry of entries) {
  for (const fault of faultsOf(entry, files, kinds)) {
    console.error(`${entry.catalogue}: ${fault}: ${JSON.stringify(entry.english)}`);
    process.exitCode = 1;
  }
}
