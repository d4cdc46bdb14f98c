// npm test: builds, then runs jest. Arguments go to jest.
const fs = require("node:fs");
const path = require("node:path");
const { missingTools } = require("./outside-tools");
const { ROOT, binOf, build, runNode } = require("./project");

build();
for (const { name, suites, advice } of missingTools()) {
  const files = fs.readdirSync(path.join(ROOT, suites)).map((file) => `  ${suites}/${file}\n`);
  process.on("exit", () => {
    console.warn(`\nNo ${name} was found, so these suites were skipped:\n${files.join("")}${advice}`);
    if (process.env.CI !== "true") return;
    console.warn("Under CI=true that is a failure.");
    process.exitCode = 1;
  });
}
runNode(binOf("jest"), process.argv.slice(2));
