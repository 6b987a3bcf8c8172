#!/usr/bin/python3
"""Counts what is hard to read in the routes of `qoca inspect`, with none of the product's geometry.

usage: score_routes.py PAGES.json

Prints the pairs of connectors on one line, the crossings, the bends, the lines through shapes, and the
labels that are struck or covered.
"""
import itertools
import json
import math
import sys

SLACK = 1.0  # pixels by which boxes may touch
LONG_RUN = 12.0  # two lines together for longer than this read as one


def box(item):
    return item["x"], item["y"], item["x"] + item["width"], item["y"] + item["height"]


def meet(a, b, slack=SLACK):
    return min(a[2], b[2]) - max(a[0], b[0]) > slack and min(a[3], b[3]) - max(a[1], b[1]) > slack


def segments(line):
    return [(p, q) for p, q in zip(line, line[1:]) if p != q]


def cuts(line, b, inset):
    """Whether a line passes through a box that is shrunk by inset."""
    for p, q in segments(line):
        first, last = 0.0, 1.0
        for axis in (0, 1):
            low, high, step = b[axis] + inset, b[axis + 2] - inset, q[axis] - p[axis]
            if low >= high or (step == 0 and not low < p[axis] < high):
                last = -1.0
            elif step:
                enter, leave = sorted(((low - p[axis]) / step, (high - p[axis]) / step))
                first, last = max(first, enter), min(last, leave)
        if first < last:
            return True
    return False


def together(a, b):
    """The length for which two lines run less than 2 px apart."""
    total = 0.0
    for (p, q), (r, s) in itertools.product(segments(a), segments(b)):
        length = math.dist(p, q)
        ux, uy = (q[0] - p[0]) / length, (q[1] - p[1]) / length
        if all(abs((t[0] - p[0]) * uy - (t[1] - p[1]) * ux) < 2 for t in (r, s)):
            low, high = sorted((t[0] - p[0]) * ux + (t[1] - p[1]) * uy for t in (r, s))
            total += max(0.0, min(high, length) - max(low, 0.0))
    return total


def crossings(a, b):
    def side(p, q, t):
        return (q[0] - p[0]) * (t[1] - p[1]) - (q[1] - p[1]) * (t[0] - p[0])

    return sum(side(p, q, r) * side(p, q, s) < -1e-6 and side(r, s, p) * side(r, s, q) < -1e-6
               for (p, q), (r, s) in itertools.product(segments(a), segments(b)))


def bounds(line):
    xs, ys = zip(*line)
    return min(xs) - 2, min(ys) - 2, max(xs) + 2, max(ys) + 2


def score(page):
    shapes = {s["id"]: box(s) for s in page["shapes"]}
    connectors = page["connectors"]
    lines = [[(p["x"], p["y"]) for p in c["route"]] for c in connectors]
    extents = [bounds(line) for line in lines]
    labels = {i: box(c["labelBox"]) for i, c in enumerate(connectors) if c["labelBox"]}
    pairs = [(lines[i], lines[j]) for i, j in itertools.combinations(range(len(lines)), 2) if meet(extents[i], extents[j], 0)]
    through = sum(meet(extent, b) and name not in (c["source"], c["target"]) and cuts(line, b, 3)
                  for c, line, extent in zip(connectors, lines, extents) for name, b in shapes.items())
    spoilt = sum(any(meet(label, b) for b in shapes.values())
                 or any(j != i and meet(label, b) for j, b in labels.items())
                 or any(j != i and meet(label, extents[j], 0) and cuts(line, label, 1) for j, line in enumerate(lines))
                 for i, label in labels.items())
    return (sum(together(a, b) > LONG_RUN for a, b in pairs), sum(crossings(a, b) for a, b in pairs),
            sum(len(line) - 2 for line in lines), through, spoilt)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as file:
        print(*score(json.load(file)["pages"][0]))
