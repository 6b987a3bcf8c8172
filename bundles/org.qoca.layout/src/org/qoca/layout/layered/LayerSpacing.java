package org.qoca.layout.layered;

/** The gaps between neighbours in a rank, between ranks, and inside containers. */
record LayerSpacing(double node, double rank, double padding) {}
