package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One page as the file has it: a diagram element and the mxGraphModel inside. */
final class MxDiagram {
  String id = "";
  String name = "";

  /** The attributes of the mxGraphModel. */
  final Map<String, String> settings = new LinkedHashMap<>();

  final List<MxCell> cells = new ArrayList<>();
}
