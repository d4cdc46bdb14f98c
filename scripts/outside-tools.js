// The programs, beyond npm's packages, that some test suites need.
const { spawnSync } = require("node:child_process");
const { findBrowser } = require("./find-browser");

const TOOLS = [
  {
    name: "browser",
    suites: "test/browser",
    isPresent: () => findBrowser() !== undefined,
    advice:
      "Install Chrome, Edge or Chromium (on Debian: apt-get install chromium), or set GEOBETA_BROWSER to the path of one.",
  },
  {
    name: "LibreOffice",
    suites: "test/libreoffice",
    isPresent: () => spawnSync("soffice", ["--version"], { stdio: "ignore" }).status === 0,
    advice: "Install it with soffice on the PATH (on Debian: apt-get install libreoffice-calc-nogui).",
  },
];

function missingTools() {
  return TOOLS.filter(({ isPresent }) => !isPresent());
}

module.exports = { missingTools };
