// Writes what the source imports but nobody edits: Excel's function metadata and the SIMD kernel.
const fs = require("node:fs");
const path = require("node:path");
const { readDeclarations } = require("./declarations");
const { compileKernel } = require("./kernel");

function writeIfChanged(name, data) {
  const file = path.join(__dirname, "..", "generated", name);
  const text = `${JSON.stringify(data, null, 2)}\n`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (!fs.existsSync(file) || fs.readFileSync(file, "utf8") !== text) fs.writeFileSync(file, text);
}

async function generate() {
  writeIfChanged("functions.json", await readDeclarations());
  writeIfChanged("kernel.json", { base64: (await compileKernel()).toString("base64") });
}

generate().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
