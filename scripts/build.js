const { build } = require("./project");

build(process.argv[2]);
