package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * A fill-reducing order for a graph given as cliques: multiple minimum degree on the quotient
 * graph. Each round eliminates nodes that are not neighbours, which keeps the elimination tree of a
 * chain shallow. A node is kept in the bucket of a lower bound on its degree, and the true degree
 * is computed only when that bound is the least.
 */
final class MinimumDegreeOrdering {
  private static final int NONE = -1;
  private static final int WAITING = -2;

  /** The nodes of all cliques, one clique after another. */
  private int[] members = new int[16];

  private int memberCount;
  private int[] cliqueStarts = new int[8];
  private int[] absorbers = new int[8];
  private int[] cliqueMarks = new int[8];
  private int cliqueCount;
  private int givenCliques;

  /** The cliques of all nodes. An absorbed clique stands for its absorber. */
  private int[] memberships = {};

  private int[] membershipStarts = {};
  private int[] membershipEnds = {};
  private int[] degrees = {};
  private int[] marks = {};
  private int[] heads = {};
  private int[] nexts = {};
  private int[] previous = {};
  private int[] waiting = {};
  private int[] order = {};
  private int nodeCount;
  private int waitingCount;
  private int eliminated;
  private int mark;

  /** Starts afresh, on nodes numbered from 0. */
  void begin(int count) {
    if (count >= order.length) {
      int capacity = Math.max(count + 1, 2 * order.length);
      membershipStarts = new int[capacity];
      membershipEnds = new int[capacity];
      degrees = new int[capacity];
      marks = new int[capacity];
      heads = new int[capacity];
      nexts = new int[capacity];
      previous = new int[capacity];
      waiting = new int[capacity];
      order = new int[capacity];
    }
    for (int node = 0; node < count; node++) {
      membershipEnds[node] = 0;
      degrees[node] = 0;
      marks[node] = 0;
      heads[node] = NONE;
    }
    nodeCount = count;
    memberCount = 0;
    cliqueCount = 0;
    eliminated = 0;
    mark = 0;
  }

  /** Adds the clique of {@code nodeOf[keys[p]]} for each p in the range. */
  void addClique(int[] keys, int from, int to, int[] nodeOf) {
    if (to - from > 1) {
      reserveMembers(to - from);
      for (int p = from; p < to; p++) {
        int node = nodeOf[keys[p]];
        members[memberCount++] = node;
        membershipEnds[node]++;
        degrees[node] = Math.max(degrees[node], to - from - 1);
      }
      closeClique();
    }
  }

  private void reserveMembers(int more) {
    if (memberCount + more > members.length) {
      members = Arrays.copyOf(members, 2 * (memberCount + more));
    }
  }

  private void closeClique() {
    if (cliqueCount + 2 > absorbers.length) {
      cliqueStarts = Arrays.copyOf(cliqueStarts, 2 * absorbers.length);
      cliqueMarks = Arrays.copyOf(cliqueMarks, 2 * absorbers.length);
      absorbers = Arrays.copyOf(absorbers, 2 * absorbers.length);
    }
    absorbers[cliqueCount] = cliqueCount;
    cliqueMarks[cliqueCount] = 0;
    cliqueStarts[++cliqueCount] = memberCount;
  }

  void run() {
    givenCliques = cliqueCount;
    listMemberships();
    for (int node = nodeCount - 1; node >= 0; node--) {
      addToBucket(node);
    }
    int least = 0;
    while (eliminated < nodeCount) {
      least = eliminateRound(least);
      while (waitingCount > 0) {
        int node = waiting[--waitingCount];
        least = Math.min(least, degrees[node]);
        addToBucket(node);
      }
    }
  }

  private void listMemberships() {
    if (memberships.length < memberCount) {
      memberships = new int[members.length];
    }
    int start = 0;
    for (int node = 0; node < nodeCount; node++) {
      membershipStarts[node] = start;
      start += membershipEnds[node];
      membershipEnds[node] = membershipStarts[node];
    }
    for (int clique = 0; clique < cliqueCount; clique++) {
      for (int p = cliqueStarts[clique]; p < cliqueStarts[clique + 1]; p++) {
        memberships[membershipEnds[members[p]]++] = clique;
      }
    }
  }

  /** Takes nodes up to one degree above the least, and returns the first degree not looked at. */
  private int eliminateRound(int least) {
    int limit = nodeCount - 1;
    int degree = least;
    for (; degree <= limit; degree++) {
      while (heads[degree] != NONE) {
        int node = heads[degree];
        removeFromBucket(node);
        int actual = gatherNeighbours(node);
        if (actual <= degree) {
          eliminate(node, actual);
          limit = Math.min(limit, Math.max(1, degree) + 1);
        } else {
          degrees[node] = actual;
          addToBucket(node);
        }
      }
    }
    return degree;
  }

  /** Writes the neighbours after the last clique, and returns how many there are. */
  private int gatherNeighbours(int node) {
    reserveMembers(nodeCount - eliminated);
    int stamp = ++mark;
    marks[node] = stamp;
    int end = memberCount;
    int kept = membershipStarts[node];
    for (int m = kept, last = membershipEnds[node]; m < last; m++) {
      int clique = representative(memberships[m]);
      if (cliqueMarks[clique] != stamp) {
        cliqueMarks[clique] = stamp;
        memberships[kept++] = clique;
        for (int p = cliqueStarts[clique], stop = cliqueStarts[clique + 1]; p < stop; p++) {
          int neighbour = members[p];
          if (marks[neighbour] != stamp) {
            marks[neighbour] = stamp;
            members[end++] = neighbour;
          }
        }
      }
    }
    membershipEnds[node] = kept;
    return end - memberCount;
  }

  private int representative(int clique) {
    int found = clique;
    while (absorbers[found] != found) {
      absorbers[found] = absorbers[absorbers[found]];
      found = absorbers[found];
    }
    return found;
  }

  private void eliminate(int node, int degree) {
    for (int m = membershipStarts[node]; m < membershipEnds[node]; m++) {
      absorbers[memberships[m]] = cliqueCount;
    }
    for (int p = memberCount; p < memberCount + degree; p++) {
      int neighbour = members[p];
      if (previous[neighbour] != WAITING) {
        removeFromBucket(neighbour);
        previous[neighbour] = WAITING;
        waiting[waitingCount++] = neighbour;
      }
      degrees[neighbour] = Math.max(degrees[neighbour], degree) - 1;
    }
    memberCount += degree;
    closeClique();
    order[eliminated++] = node;
  }

  private void addToBucket(int node) {
    int head = heads[degrees[node]];
    nexts[node] = head;
    previous[node] = NONE;
    if (head != NONE) {
      previous[head] = node;
    }
    heads[degrees[node]] = node;
  }

  private void removeFromBucket(int node) {
    if (previous[node] == NONE) {
      heads[degrees[node]] = nexts[node];
    } else {
      nexts[previous[node]] = nexts[node];
    }
    if (nexts[node] != NONE) {
      previous[nexts[node]] = previous[node];
    }
  }

  /** Returns the node eliminated at the given step. */
  int node(int step) {
    return order[step];
  }

  /** Returns where, in {@link #neighbours}, those of the node eliminated at a step begin. */
  int neighboursStart(int step) {
    return cliqueStarts[givenCliques + step];
  }

  int[] neighbours() {
    return members;
  }
}
