// Sweeps, lofts, blends and offsets. Any of these may call nonsense a success.
#include "support.hpp"

#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepLib.hxx>
#include <BRepOffsetAPI_MakePipeShell.hxx>
#include <BRepOffsetAPI_MakeThickSolid.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>
#include <array>
#include <map>

namespace {

const double offsetTolerance = 1e-6;

// outward makes a solid of a closed shell, or of a solid that may be inside out.
TopoDS_Solid outward(const TopoDS_Shape &shape) {
  TopoDS_Solid solid;
  BRep_Builder builder;
  builder.MakeSolid(solid);
  for (const auto &shell : parts(shape, TopAbs_SHELL)) builder.Add(solid, shell);
  require(solid.NbChildren() > 0 && BRepLib::OrientClosedSolid(solid), "the result is not closed");
  return solid;
}

// place identifies a face by where its vertices are.
std::vector<std::array<long long, 3>> place(const TopoDS_Shape &face) {
  std::vector<std::array<long long, 3>> points;
  for (const auto &vertex : parts(face, TopAbs_VERTEX)) {
    gp_XYZ p = BRep_Tool::Pnt(TopoDS::Vertex(vertex)).XYZ() / TC_GAP;
    points.push_back({std::llround(p.X()), std::llround(p.Y()), std::llround(p.Z())});
  }
  std::sort(points.begin(), points.end());
  return points;
}

// ordered sorts the faces of a solid by place. The offset algorithm leaves them in order of
// their addresses in memory, which would change the bytes of every export from run to run.
TopoDS_Solid ordered(const TopoDS_Shape &shape) {
  require(parts(shape, TopAbs_SOLID).size() == 1, "the result is not one solid");
  BRep_Builder builder;
  TopoDS_Solid solid;
  builder.MakeSolid(solid);
  for (const auto &unordered : parts(shape, TopAbs_SHELL)) {
    std::multimap<decltype(place(shape)), TopoDS_Shape> faces;
    for (const auto &face : parts(unordered, TopAbs_FACE)) faces.emplace(place(face), face);
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (const auto &entry : faces) builder.Add(shell, entry.second);
    shell.Closed(BRep_Tool::IsClosed(shell));
    builder.Add(solid, shell);
  }
  return solid;
}

template <class Maker> int blend(Maker &&maker, const int *edges, int count, double size) {
  for (int i = 0; i < count; i++) {
    TopoDS_Edge edge = TopoDS::Edge(kept(edges[i]));
    if (maker.Contour(edge) == 0) maker.Add(size, edge);
    require(maker.Contour(edge) != 0, "an edge cannot be blended");
  }
  return keep(made(maker));
}

GeomAbs_JoinType join(int sharp) { return sharp ? GeomAbs_Intersection : GeomAbs_Arc; }

} // namespace

int tc_shells(int solid) {
  return guarded([&] {
    for (const auto &shell : parts(kept(solid), TopAbs_SHELL)) put(keep(outward(shell)));
    return 0;
  });
}

int tc_sweep(int profile, int path, int frenet) {
  return guarded([&] {
    BRepOffsetAPI_MakePipeShell maker(TopoDS::Wire(kept(path)));
    maker.SetMode(bool(frenet));
    maker.SetTransitionMode(BRepBuilderAPI_RightCorner);
    maker.SetTolerance(1e-6, 1e-6);
    maker.SetMaxSegments(200);
    maker.Add(kept(profile));
    made(maker);
    require(maker.MakeSolid(), "the result is not closed");
    return keep(outward(maker.Shape()));
  });
}

int tc_loft(const int *wires, int count, int ruled) {
  return guarded([&] {
    BRepOffsetAPI_ThruSections maker(true, ruled);
    for (int i = 0; i < count; i++) maker.AddWire(TopoDS::Wire(kept(wires[i])));
    return keep(outward(made(maker)));
  });
}

int tc_blend(int solid, const int *edges, int count, double size, int chamfer) {
  return guarded([&] {
    if (chamfer) return blend(BRepFilletAPI_MakeChamfer(kept(solid)), edges, count, size);
    return blend(BRepFilletAPI_MakeFillet(kept(solid)), edges, count, size);
  });
}

int tc_offset(int solid, double amount, int sharp) {
  return guarded([&] {
    BRepOffsetAPI_MakeOffsetShape maker;
    maker.PerformByJoin(kept(solid), amount, offsetTolerance, BRepOffset_Skin, sharp, false, join(sharp));
    return keep(ordered(outward(made(maker))));
  });
}

int tc_hollow(int solid, const int *faces, int count, double thickness, int sharp) {
  return guarded([&] {
    TopTools_ListOfShape open;
    for (int i = 0; i < count; i++) open.Append(kept(faces[i]));
    BRepOffsetAPI_MakeThickSolid maker;
    maker.MakeThickSolidByJoin(kept(solid), open, -thickness, offsetTolerance, BRepOffset_Skin, sharp, false, join(sharp));
    return keep(ordered(made(maker)));
  });
}
