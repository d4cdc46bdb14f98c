const { transformSync } = require("esbuild");

module.exports = {
  process(source, file) {
    const loader = file.endsWith(".js") ? "js" : "tsx";
    return transformSync(source, {
      loader: file.endsWith(".ts") ? "ts" : loader,
      format: "cjs",
      target: "node20",
      sourcemap: true,
      sourcefile: file,
    });
  },
};
