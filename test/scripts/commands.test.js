import { execFileSync } from "node:child_process";
import http from "node:http";
import fs from "node:fs";
import path from "node:path";
import { findBrowser } from "../../scripts/find-browser";
import { binOf, ROOT } from "../../scripts/project";
import { referencePage } from "../../scripts/reference";
import { addressOf, serve } from "../../scripts/serve";
import { hasDesktopExcel, sideload } from "../../scripts/sideload";
import { DECLARATIONS } from "../../functions/declarations";

test.each([
  ["win32", "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe", true],
  ["win32", "nothing", false],
  ["darwin", "/Applications/Microsoft Excel.app", true],
  ["darwin", "nothing", false],
  ["linux", "/Applications/Microsoft Excel.app", false],
])("on %s with %s, desktop Excel is found: %s", (platform, present, isFound) => {
  const isPresent = (name) => name === present;
  expect(hasDesktopExcel({ platform, exists: isPresent, hasRegistryKey: isPresent })).toBe(isFound);
});

describe("sideloading", () => {
  function machineWhere(succeeds) {
    const steps = [];
    const server = { close: () => steps.push("close") };
    return {
      steps,
      certificate: async () => "certificate",
      serve: async (...args) => steps.push(`serve ${args.join(" ")}`) && server,
      debugging: async (args) => steps.push(args.slice(0, 2).join(" ")) && succeeds,
    };
  }

  test("serves before it starts Excel, and undoes both", async () => {
    const machine = machineWhere(true);
    await (
      await sideload(machine)
    )();
    expect(machine.steps).toEqual([
      "serve 3000 certificate",
      "start manifest.xml",
      "stop manifest.xml",
      "close",
    ]);
  });

  test("that fails stops the server and points to the built-in sheet", async () => {
    const machine = machineWhere(false);
    await expect(sideload(machine)).rejects.toThrow("start:browser");
    expect(machine.steps.at(-1)).toBe("close");
  });

  test("has a tool that loads without its peers, and knows the flags", () => {
    const help = execFileSync(process.execPath, [binOf("office-addin-debugging"), "start", "--help"], {
      encoding: "utf8",
    });
    expect(help).toMatch(/--app <app>.*--no-debug/s);
  });
});

test("the server listens on loopback, and serves the build and nothing else", async () => {
  const server = await serve(0);
  const statusOf = (file) =>
    new Promise((resolve) =>
      http.get(addressOf(server), { path: file, agent: false }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );
  try {
    expect(server.address().address).toBe("127.0.0.1");
    expect(
      await Promise.all(["/", "/functions.json", "/package.json", "/../../package.json"].map(statusOf)),
    ).toEqual([200, 200, 404, 404]);
  } finally {
    server.close();
  }
});

test("GEOBETA_BROWSER overrides the search for a browser", () => {
  expect(findBrowser({ GEOBETA_BROWSER: process.execPath })).toBe(process.execPath);
  expect(
    findBrowser({ ...process.env, GEOBETA_BROWSER: path.join(ROOT, "no such browser") }),
  ).toBeUndefined();
});

test("the function reference is what `npm run docs` writes", () => {
  expect(fs.readFileSync(path.join(ROOT, "docs/functions.md"), "utf8")).toBe(referencePage(DECLARATIONS));
});
