// npm test: builds, then runs jest. Arguments go to jest.
const fs = require("node:fs");
const path = require("node:path");
const { findBrowser } = require("./find-browser");
const { ROOT, binOf, build, runNode } = require("./project");

build();
if (!findBrowser()) {
  const suites = fs
    .readdirSync(path.join(ROOT, "test", "browser"))
    .filter((name) => name.endsWith(".test.js"));
  const isRequired = process.env.CI === "true";
  process.on("exit", () => {
    console.warn(
      `\nNo browser was found, so these suites were skipped:\n${suites.map((name) => `  test/browser/${name}\n`).join("")}` +
        "Install Chrome, Edge or Chromium (on Debian: apt-get install chromium), or set GEOBETA_BROWSER to the path of one." +
        (isRequired ? "\nUnder CI=true that is a failure." : ""),
    );
    if (isRequired) process.exitCode = 1;
  });
}
runNode(binOf("jest"), process.argv.slice(2));
