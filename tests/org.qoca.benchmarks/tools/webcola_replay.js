#!/usr/bin/env node
// Replays a workload of separation constraints on WebCola's solver (Euclidean metric):
//
//   webcola_replay.js WEBCOLA_FOLDER {keep|renew} [--timing] FILE
//
// As in WebCola's own layout, each axis has a solver, and a dragged variable gets a greater weight.
// With "renew" each frame makes new solvers, as that layout does. With "keep" they last until the
// constraints change, so that a frame starts from the blocks of the one before.
// Only WebCola's work is timed, and that leaves out reading the positions after a frame.
"use strict";

const fs = require("fs");
const path = require("path");

const [folder, usage] = process.argv.slice(2);
const { Constraint, Solver, Variable } = require(path.resolve(folder, "dist/src/vpsc.js"));

// The defaults of a trace.
const STAY_WEIGHT = 1;
const EDIT_WEIGHT = 1000;

// The same as for the Java solvers, in milliseconds and replays.
const WARM_UP = 2500;
const SAMPLING = 1000;
const MAX_SAMPLING = 6000;
const MIN_SAMPLES = 7;
const MAX_VIOLATION = 1e-6;

class Axis {
  variables = [];
  constraints = new Map();
  solver = null;

  solve() {
    if (this.solver === null || usage === "renew") {
      this.solver = new Solver(this.variables, [...this.constraints.values()]);
    }
    this.solver.solve();
  }
}

// Each method is a kind of line. It reads the line's words, and returns the work to be timed.
class Replay {
  variables = new Map();
  axes = new Map();
  edited = [];

  axisOf(name) {
    const key = name.endsWith(".y") ? "y" : "x";
    if (!this.axes.has(key)) this.axes.set(key, new Axis());
    return this.axes.get(key);
  }

  var([name, value]) {
    const axis = this.axisOf(name);
    const variable = new Variable(Number(value), STAY_WEIGHT);
    this.variables.set(name, variable);
    return () => {
      axis.variables.push(variable);
      axis.solver = null;
    };
  }

  add([label, right, relation, left, plus, gap]) {
    if (relation !== ">=" || plus !== "+") throw new Error(`${label} is not a separation constraint`);
    const axis = this.axisOf(left);
    const constraint = new Constraint(this.variables.get(left), this.variables.get(right), Number(gap));
    return () => {
      axis.constraints.set(label.slice(0, -1), constraint);
      axis.solver = null;
    };
  }

  remove([name]) {
    return () => this.axes.forEach((axis) => axis.constraints.delete(name) && (axis.solver = null));
  }

  solve() {
    return () => {
      this.axes.forEach((axis) => axis.solve());
      this.settle();
    };
  }

  edit(names) {
    this.edited = names.map((name) => this.variables.get(name));
    return () => this.edited.forEach((variable) => (variable.weight = EDIT_WEIGHT));
  }

  suggest(words) {
    const pairs = [];
    for (let i = 0; i < words.length; i += 2) pairs.push([this.variables.get(words[i]), Number(words[i + 1])]);
    return () => pairs.forEach(([variable, value]) => (variable.desiredPosition = value));
  }

  resolve() {
    return () => this.axes.forEach((axis) => axis.solve());
  }

  "end-edit"() {
    return () => {
      this.settle();
      this.edited.forEach((variable) => (variable.weight = STAY_WEIGHT));
    };
  }

  print() {
    console.log("values", [...this.variables].map(([name, v]) => `${name}=${v.position()}`).join(" "));
    return () => {};
  }

  settle() {
    this.axes.forEach((axis) => axis.variables.forEach((v) => (v.desiredPosition = v.position())));
  }

  checkFeasible() {
    for (const axis of this.axes.values()) {
      for (const [name, { left, right, gap }] of axis.constraints) {
        if (!(right.position() - left.position() - gap >= -MAX_VIOLATION)) throw new Error(`WebCola broke ${name}`);
      }
    }
  }
}

// Returns the milliseconds of each line, by kind of line.
function replay(lines) {
  const state = new Replay();
  const times = {};
  for (const [operation, ...words] of lines) {
    const work = state[operation](words);
    const start = performance.now();
    work();
    (times[operation] ??= []).push(performance.now() - start);
  }
  state.checkFeasible();
  return times;
}

function sample(lines, duration, least) {
  const samples = [];
  const start = performance.now();
  while (performance.now() - start < (samples.length < least ? MAX_SAMPLING : duration)) {
    samples.push(replay(lines));
  }
  return samples;
}

const sum = (numbers) => numbers.reduce((a, b) => a + b);
const lines = fs.readFileSync(process.argv.at(-1), "utf8").trim().split("\n").map((line) => line.trim().split(" "));
if (process.argv.includes("--timing")) {
  sample(lines, WARM_UP, 1);
  const samples = sample(lines, SAMPLING, MIN_SAMPLES).sort((a, b) => sum(a.resolve) - sum(b.resolve));
  for (const [operation, ms] of Object.entries(samples[(samples.length - 1) >> 1])) {
    const longest = ms.reduce((a, b) => Math.max(a, b));
    console.log(`time ${operation} count=${ms.length} total_ms=${sum(ms).toFixed(4)} max_ms=${longest.toFixed(4)}`);
  }
} else {
  replay(lines);
}
