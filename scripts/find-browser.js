const fs = require("node:fs");
const path = require("node:path");

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** The path of a Chromium-based browser. GEOBETA_BROWSER, if set, is the only place looked at. */
function findBrowser(env = process.env) {
  const under = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => path.join(folder, name)));
  const candidates = env.GEOBETA_BROWSER
    ? [env.GEOBETA_BROWSER]
    : [
        ...under((env.PATH ?? "").split(path.delimiter), COMMANDS),
        ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
        ...under([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
      ];
  return candidates.find((file) => fs.existsSync(file));
}

module.exports = { findBrowser };
