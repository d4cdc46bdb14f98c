// Microsoft's validator uploads the manifest, so these are the checks that can be made offline.
import fs from "node:fs";
import path from "node:path";
import { XMLValidator } from "fast-xml-parser";
import { DECLARATIONS, NAMESPACE } from "../../../functions/declarations";
import { version } from "../../../package.json";
import { ROOT } from "../../../scripts/project";

const manifest = fs.readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
const captured = (pattern) => [...manifest.matchAll(pattern)].map((match) => match[1]);
const built = (file) => path.join(ROOT, "dist/web", file);

test("it is well formed, and carries the package's version and the namespace", () => {
  expect(XMLValidator.validate(manifest)).toBe(true);
  expect(captured(/<Version>(.*?)</g)).toEqual([`1.${version}`]);
  expect(captured(/id="Namespace" DefaultValue="(.*?)"/g)).toEqual([NAMESPACE]);
});

test("every resource is both defined and used", () => {
  expect(new Set(captured(/resid="(.*?)"/g))).toEqual(new Set(captured(/<bt:\w+ id="(.*?)"/g)));
});

test("every address is a file of the build, and every icon has its size", () => {
  const files = captured(/https:\/\/localhost:3000\/(.*?)"/g);
  expect(files.filter((file) => !fs.existsSync(built(file)))).toEqual([]);
  const icons = files.filter((file) => file.endsWith(".png"));
  expect(icons.map((file) => `assets/icon-${fs.readFileSync(built(file)).readUInt32BE(16)}.png`)).toEqual(
    icons,
  );
});

test("the functions, the commands and the pane share one long-lived runtime", () => {
  const users = captured(
    /(?:<Runtime|<FunctionFile|(?:<Page>|"ShowTaskpane">)\s*<SourceLocation) resid="(.*?)"/g,
  );
  expect(users).toEqual(new Array(4).fill("Page.Url"));
  expect(manifest).toMatch('lifetime="long"');
  expect(manifest).toMatch('Name="SharedRuntime" MinVersion="1.1"');
  expect(manifest).not.toMatch("TaskpaneId");
});

test("the served metadata is the declarations, and marks every range and every spill as a matrix", () => {
  expect(JSON.parse(fs.readFileSync(built("functions.json"), "utf8")).functions).toEqual(DECLARATIONS);
  const { parameters, result } = DECLARATIONS.find(({ id }) => id === "SLICE_TABLE");
  expect([...parameters, result].map(({ dimensionality }) => dimensionality)).toEqual(
    new Array(6).fill("matrix"),
  );
});
