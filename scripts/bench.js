// npm run bench [name …]: bundles the benchmarks with the source, and runs them outside any test sandbox.
const path = require("node:path");
const { ROOT, build, runNode } = require("./project");

build("node");
const outfile = path.join(ROOT, "test-output", "bench.js");
require("esbuild").buildSync({
  entryPoints: [path.join(ROOT, "bench", "index.js")],
  bundle: true,
  platform: "node",
  outfile,
});
runNode(outfile, process.argv.slice(2));
