// npm run docs: writes the function reference from the functions' declarations.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, install, runCommand } = require("./project");

const INTRODUCTION = `# Function reference

<!-- Written by \`npm run docs\` from the JSDoc in functions/. Edit it there. -->

Angles are in degrees, a COV is a fraction, and an argument in [brackets] may be left out.
[Tables and options](tables.md) describes the ranges, and [Methods](methods.md) and [Walls](walls.md) the equations and their limits.

Bad input gives #VALUE!, and valid input with no answer gives #N/A. Select the cell and the pane shows why.
`;

function markdownText(text) {
  return text.replace(/[*|<]/g, "\\$&");
}

function entry({ id, description, parameters }) {
  const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
  const rows = parameters.map(
    (parameter, i) => `| \`${names[i]}\` | ${markdownText(parameter.description)} |\n`,
  );
  return `\n## ${id}\n\n\`GEO.${id}(${names.join(", ")})\`\n\n${markdownText(description)}\n\n| Argument | Meaning |\n| --- | --- |\n${rows.join("")}`;
}

function referencePage(declarations) {
  const sorted = [...declarations].sort((a, b) => (a.id < b.id ? -1 : 1));
  const contents = sorted.map(({ id }) => `[${id}](#${id.toLowerCase()})`).join(" · ");
  return `${INTRODUCTION}\n${contents}\n${sorted.map(entry).join("")}`;
}

if (require.main === module) {
  runCommand(async () => {
    install();
    const { functions } = await require("./declarations").readDeclarations();
    fs.writeFileSync(path.join(ROOT, "docs", "functions.md"), referencePage(functions));
  });
}

module.exports = { referencePage };
