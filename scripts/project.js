// What the npm commands share. It uses Node alone, because it runs before anything is installed.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");

function exitOnFailure({ status, error }) {
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function runNode(script, args = []) {
  exitOnFailure(spawnSync(process.execPath, [script, ...args], { cwd: ROOT, stdio: "inherit" }));
}

/** The script behind an installed package's command. */
function binOf(packageName) {
  const folder = path.join(ROOT, "node_modules", packageName);
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  return path.join(folder, typeof bin === "string" ? bin : bin[packageName]);
}

function isInstalled() {
  const { packages } = JSON.parse(fs.readFileSync(path.join(ROOT, "package-lock.json"), "utf8"));
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    const file = path.join(ROOT, folder, "package.json");
    return (
      optional ||
      !folder ||
      (fs.existsSync(file) && JSON.parse(fs.readFileSync(file, "utf8")).version === version)
    );
  });
}

/** Installs the dependencies, unless every one is there in the lockfile's version. */
function install() {
  if (isInstalled()) return;
  console.log("Installing dependencies…");
  // No dependency needs its install script. A shell is needed because npm is a batch file on Windows.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  exitOnFailure(spawnSync(command, { cwd: ROOT, stdio: "inherit", shell: true }));
}

/** `only` is "node" or "web". */
function build(only) {
  install();
  console.log("Building…");
  runNode(path.join(__dirname, "generate.js"));
  runNode(binOf("webpack"), ["--stats", "errors-warnings", ...(only ? ["--config-name", only] : [])]);
}

/** Runs a command's main function, and reports a failure by its message alone. */
function runCommand(main) {
  Promise.resolve()
    .then(main)
    .catch((error) => {
      console.error(error.message);
      process.exit(1);
    });
}

module.exports = { ROOT, binOf, build, install, runCommand, runNode };
