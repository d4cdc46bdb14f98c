// npm start: desktop Excel where there is one, else the built-in sheet. An argument chooses.
const { build, runCommand } = require("./project");
const { addressOf, serve } = require("./serve");
const { hasDesktopExcel, sideload } = require("./sideload");

const USUAL_PORT = 3100;

async function startInExcel() {
  if (!hasDesktopExcel()) {
    throw new Error(
      "Desktop Excel for Windows or Mac was not found. `npm run start:browser` needs no Excel.",
    );
  }
  build("web");
  const stop = await sideload();
  console.log("GeoBeta is on Excel's Home tab. Keep this running; Ctrl+C stops it and removes the add-in.");
  process.once("SIGINT", () => stop().finally(() => process.exit()));
}

async function startInBrowser() {
  build("web");
  const server = process.env.PORT
    ? await serve(Number(process.env.PORT))
    : await serve(USUAL_PORT).catch(() => serve(0));
  console.log(`GeoBeta's built-in sheet is at ${addressOf(server)}\nCtrl+C stops it.`);
}

const host = process.argv[2] ?? (hasDesktopExcel() ? "excel" : "browser");
runCommand(host === "excel" ? startInExcel : startInBrowser);
