#!/usr/bin/env node
// Routes a page with libavoid-js: libavoid_route.mjs PACKAGE_FOLDER IN.json OUT.json
//
// IN is the output of `qoca inspect`, and OUT the same with libavoid's routes and no labels. Prints
// the least milliseconds that routing took. Loading the library and reading the routes are not timed.
import fs from "fs";
import path from "path";
import { pathToFileURL } from "url";

const [folder, input, output] = process.argv.slice(2);
const { AvoidLib } = await import(pathToFileURL(path.resolve(folder, "dist/index-node.mjs")));
await AvoidLib.load();
const Avoid = AvoidLib.getInstance();

// In milliseconds: a page is routed again until this has passed.
const SAMPLING = 1000;

const diagram = JSON.parse(fs.readFileSync(input, "utf8"));
const page = diagram.pages[0];
const shapes = new Map(page.shapes.map((shape) => [shape.id, shape]));

function centre(id) {
  const { x, y, width, height } = shapes.get(id);
  return new Avoid.ConnEnd(new Avoid.Point(x + width / 2, y + height / 2));
}

function route() {
  const start = performance.now();
  const router = new Avoid.Router(Avoid.OrthogonalRouting);
  router.setRoutingParameter(Avoid.shapeBufferDistance, 12);
  router.setRoutingParameter(Avoid.idealNudgingDistance, 8);
  router.setRoutingParameter(Avoid.segmentPenalty, 50);
  router.setRoutingParameter(Avoid.crossingPenalty, 200);
  router.setRoutingOption(Avoid.nudgeOrthogonalSegmentsConnectedToShapes, true);
  router.setRoutingOption(Avoid.nudgeSharedPathsWithCommonEndPoint, true);
  for (const { x, y, width, height } of page.shapes) {
    new Avoid.ShapeRef(router, new Avoid.Rectangle(new Avoid.Point(x, y), new Avoid.Point(x + width, y + height)));
  }
  const connectors = page.connectors.map(({ source, target }) => new Avoid.ConnRef(router, centre(source), centre(target)));
  router.processTransaction();
  const milliseconds = performance.now() - start;
  const routes = connectors.map((connector) => {
    const line = connector.displayRoute();
    return Array.from({ length: line.size() }, (_, i) => ({ x: line.get_ps(i).x, y: line.get_ps(i).y }));
  });
  Avoid.destroy(router);
  return { milliseconds, routes };
}

const start = performance.now();
let best = route();
while (performance.now() - start < SAMPLING) {
  const next = route();
  if (next.milliseconds < best.milliseconds) best = next;
}
page.connectors.forEach((connector, i) => Object.assign(connector, { route: best.routes[i], labelBox: null }));
fs.writeFileSync(output, JSON.stringify(diagram));
console.log(best.milliseconds);
