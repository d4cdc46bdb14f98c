// Opens the add-in in desktop Excel.
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { ROOT, binOf } = require("./project");
const { serve } = require("./serve");

/** As in manifest.xml. */
const PORT = 3000;
const EXCEL_KEY = "SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";

const THIS_MACHINE = {
  platform: process.platform,
  exists: fs.existsSync,
  hasRegistryKey: (key) => spawnSync("reg", ["query", key], { stdio: "ignore" }).status === 0,
  certificate: () => require("office-addin-dev-certs").getHttpsServerOptions(),
  serve,
  async debugging(args) {
    const child = spawn(process.execPath, [binOf("office-addin-debugging"), ...args], {
      cwd: ROOT,
      stdio: "inherit",
    });
    const [status] = await once(child, "exit");
    return status === 0;
  },
};

function hasDesktopExcel({ platform, exists, hasRegistryKey } = THIS_MACHINE) {
  if (platform === "win32") return ["HKLM", "HKCU"].some((hive) => hasRegistryKey(`${hive}\\${EXCEL_KEY}`));
  return (
    platform === "darwin" &&
    ["/", os.homedir()].some((folder) => exists(path.posix.join(folder, "Applications/Microsoft Excel.app")))
  );
}

/** Serves the add-in and opens it in Excel. Gives the function that removes it again. */
async function sideload(machine = THIS_MACHINE) {
  const server = await machine.serve(PORT, await machine.certificate()).catch((error) => {
    throw error.code === "EADDRINUSE"
      ? new Error(`Port ${PORT}, which manifest.xml names, is in use. Stop what uses it.`)
      : error;
  });
  if (!(await machine.debugging(["start", "manifest.xml", "desktop", "--app", "excel", "--no-debug"]))) {
    server.close();
    throw new Error("Excel could not be opened with the add-in. `npm run start:browser` needs no Excel.");
  }
  return async () => {
    await machine.debugging(["stop", "manifest.xml"]);
    server.close();
  };
}

module.exports = { hasDesktopExcel, sideload };
