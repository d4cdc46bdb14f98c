const http = require("node:http");
const https = require("node:https");
const path = require("node:path");
const { ROOT } = require("./project");

const LOOPBACK = "127.0.0.1";

/** Serves the built pages, and nothing else, on loopback. With `certificate`, over HTTPS. */
function serve(port, certificate) {
  const files = require("sirv")(path.join(ROOT, "dist", "web"), {
    etag: true,
    setHeaders(response, file) {
      response.setHeader("Cache-Control", "no-cache");
      // Excel on the web fetches the metadata from its own origin.
      if (file.endsWith("functions.json")) response.setHeader("Access-Control-Allow-Origin", "*");
    },
  });
  const server = certificate ? https.createServer(certificate, files) : http.createServer(files);
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, LOOPBACK, () => resolve(server));
  });
}

function addressOf(server) {
  return `http://${LOOPBACK}:${server.address().port}/`;
}

module.exports = { addressOf, serve };
