// Maven's way in: runs the npm script `build` or `check`, unless it has already succeeded on the same files.
// Contents are compared, because a checkout or a rebase changes the times of files that are no different.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const sources = readdirSync(".").filter((name) => name !== "node_modules" && name !== "target");

const install = {
  command: "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error",
  inputs: ["package.json", "package-lock.json"],
  stamp: "node_modules/.installed",
};

const steps = {
  build: {
    command: "npm run --silent build",
    inputs: sources,
    stamp: "target/stamps/build",
    output: "target/classes/META-INF/resources/index.html",
  },
  check: {
    command: "npm run --silent check",
    inputs: [...sources, "../gateway/src/main/resources/static"],
    stamp: "target/stamps/check",
  },
};

function filesUnder(path) {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesUnder(join(path, name))) : [path];
}

function digestOf(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesUnder).sort()) {
    hash.update(`${file}\0`).update(readFileSync(file)).update("\0");
  }
  return hash.digest("hex");
}

function runIfChanged({ command, inputs, stamp, output = stamp }) {
  const digest = digestOf(inputs);
  if (existsSync(stamp) && existsSync(output) && readFileSync(stamp, "utf8") === digest) {
    return;
  }
  rmSync(stamp, { force: true });
  // On Windows npm is a batch file, which only a shell can start.
  if (spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0) {
    console.error(`'${command}' failed in ${process.cwd()}.`);
    process.exit(1);
  }
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

const step = steps[process.argv[2]];
if (!step) {
  console.error(`Name a step: ${Object.keys(steps).join(" or ")}.`);
  process.exit(2);
}
runIfChanged(install);
runIfChanged(step);
