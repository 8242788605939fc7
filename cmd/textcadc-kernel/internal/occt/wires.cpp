// Chains of edges, and the flat faces that they bound.
#include "support.hpp"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepTools.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

int tc_wire(const int *edges, int count) {
  return guarded([&] {
    // Each edge is rebuilt on vertices that it shares with its neighbours.
    BRep_Builder builder;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    TopoDS_Vertex first, previous;
    for (int i = 0; i < count; i++) {
      TopoDS_Edge edge = TopoDS::Edge(kept(edges[i])), rebuilt;
      double range[2];
      Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, range[0], range[1]);
      require(!curve.IsNull(), "an edge has no curve");
      bool reversed = edge.Orientation() == TopAbs_REVERSED;
      gp_Pnt start = curve->Value(range[reversed]), end = curve->Value(range[!reversed]);
      if (i == 0) {
        builder.MakeVertex(first, start, Precision::Confusion());
        previous = first;
      }
      TopoDS_Vertex next = first;
      if (i < count - 1 || end.Distance(BRep_Tool::Pnt(first)) > TC_GAP) builder.MakeVertex(next, end, Precision::Confusion());
      builder.UpdateVertex(previous, 1.01 * start.Distance(BRep_Tool::Pnt(previous)));
      builder.UpdateVertex(next, 1.01 * end.Distance(BRep_Tool::Pnt(next)));
      builder.MakeEdge(rebuilt, curve, Precision::Confusion());
      builder.Add(rebuilt, (reversed ? next : previous).Oriented(TopAbs_FORWARD));
      builder.Add(rebuilt, (reversed ? previous : next).Oriented(TopAbs_REVERSED));
      builder.Range(rebuilt, range[0], range[1]);
      builder.Add(wire, reversed ? rebuilt.Reversed() : rebuilt);
      previous = next;
    }
    wire.Closed(previous.IsSame(first));
    return keep(wire);
  });
}

int tc_boundaries(int index) {
  return guarded([&] {
    TopoDS_Face face = TopoDS::Face(kept(index));
    std::vector<TopoDS_Shape> wires = parts(face, TopAbs_WIRE);
    TopoDS_Wire outer = BRepTools::OuterWire(face);
    for (auto &wire : wires) {
      if (wire.IsSame(outer)) std::swap(wire, wires[0]);
    }
    for (const auto &wire : wires) {
      size_t count = numbers.size();
      put(0);
      for (BRepTools_WireExplorer edge(TopoDS::Wire(wire), face); edge.More(); edge.Next()) put(keep(edge.Current()));
      numbers[count] = numbers.size() - count - 1;
      require(numbers[count] == parts(wire, TopAbs_EDGE).size(), "a boundary touches itself");
    }
    return 0;
  });
}

int tc_fill(int wire, const double *frame) {
  return guarded([&] { return keep(made(BRepBuilderAPI_MakeFace(gp_Pln(axes(frame)), TopoDS::Wire(kept(wire)), false))); });
}
