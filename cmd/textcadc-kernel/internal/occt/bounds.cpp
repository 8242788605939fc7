// Tight bounding boxes.
//
// BRepBndLib pads its boxes and ignores how a face is trimmed. Here the box only ever grows to
// hold points of the shape: vertices, and the peaks of edges and faces in each direction.
#include "support.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepClass_FaceClassifier.hxx>
#include <BRep_Tool.hxx>

#include <algorithm>
#include <functional>

namespace {

const int sides = 6;

// height says how far a point lies toward one side of the box: -x, -y, -z, +x, +y or +z.
double height(const gp_Pnt &p, int side) { return side < 3 ? -p.Coord(side + 1) : p.Coord(side - 2); }

// A Patch is a rectangle of parameters, sampled in columns and rows. An edge has no rows.
struct Patch {
  std::function<gp_Pnt(double, double)> at;
  std::function<bool(double, double)> holds;
  double u0, u1, v0, v1;
  int columns, rows;

  double stepU() const { return (u1 - u0) / columns; }
  double stepV() const { return rows == 0 ? 0 : (v1 - v0) / rows; }

  // climb moves u and v uphill in shrinking steps, and returns the height that it reaches.
  double climb(double &u, double &v, int side) const {
    double best = height(at(u, v), side), scale = 0.5;
    for (int tries = 0; scale > 1e-8 && tries < 400; tries++) {
      double fromU = u, fromV = v;
      for (int i = -1; i <= 1; i++) {
        for (int j = rows ? -1 : 0; j <= (rows ? 1 : 0); j++) {
          double tryU = std::clamp(fromU + i * scale * stepU(), u0, u1), tryV = std::clamp(fromV + j * scale * stepV(), v0, v1);
          double reached = height(at(tryU, tryV), side);
          if (reached > best + 1e-15 * std::abs(best)) best = reached, u = tryU, v = tryV;
        }
      }
      if (u == fromU && v == fromV) scale /= 2;
    }
    return best;
  }
};

struct Box {
  std::vector<double> reach = std::vector<double>(sides, -INFINITY);

  void add(const gp_Pnt &p) {
    for (int side = 0; side < sides; side++) reach[side] = std::max(reach[side], height(p, side));
  }

  // add climbs from each sample that tops its neighbours and is near enough to the box's side to pass it.
  void add(const Patch &patch) {
    std::vector<gp_Pnt> samples;
    for (int i = 0; i <= patch.columns; i++) {
      for (int j = 0; j <= patch.rows; j++) samples.push_back(patch.at(patch.u0 + i * patch.stepU(), patch.v0 + j * patch.stepV()));
    }
    for (int side = 0; side < sides; side++) {
      auto sample = [&](int i, int j) {
        return height(samples[std::clamp(i, 0, patch.columns) * (patch.rows + 1) + std::clamp(j, 0, patch.rows)], side);
      };
      for (int i = 0; i <= patch.columns; i++) {
        for (int j = 0; j <= patch.rows; j++) {
          auto [low, high] = std::minmax({sample(i - 1, j), sample(i + 1, j), sample(i, j - 1), sample(i, j + 1)});
          double here = sample(i, j);
          if (here < high - 1e-12 || here + (here - low) <= reach[side] + 1e-12) continue;
          double u = patch.u0 + i * patch.stepU(), v = patch.v0 + j * patch.stepV();
          double peak = patch.climb(u, v, side);
          if (peak > reach[side] && patch.holds(u, v)) reach[side] = peak;
        }
      }
    }
  }

  void add(const TopoDS_Edge &edge) {
    if (BRep_Tool::Degenerated(edge)) return;
    BRepAdaptor_Curve curve(edge);
    if (curve.GetType() == GeomAbs_Line) return;
    add(Patch{[&](double u, double) { return curve.Value(u); }, [](double, double) { return true; },
              curve.FirstParameter(), curve.LastParameter(), 0, 0, 24 + 8 * curve.NbIntervals(GeomAbs_CN), 0});
  }

  void add(const TopoDS_Face &face) {
    GeomAbs_SurfaceType type = BRepAdaptor_Surface(face, false).GetType();
    // A face made of straight lines peaks on its edges.
    if (type <= GeomAbs_Cone || type == GeomAbs_SurfaceOfExtrusion) return;
    BRepAdaptor_Surface surface(face);
    auto holds = [&](double u, double v) { return BRepClass_FaceClassifier(face, gp_Pnt2d(u, v), 1e-9).State() != TopAbs_OUT; };
    add(Patch{[&](double u, double v) { return surface.Value(u, v); }, holds,
              surface.FirstUParameter(), surface.LastUParameter(), surface.FirstVParameter(), surface.LastVParameter(),
              12 + 4 * surface.NbUIntervals(GeomAbs_CN), 12 + 4 * surface.NbVIntervals(GeomAbs_CN)});
  }
};

} // namespace

int tc_bounds(int index) {
  return guarded([&] {
    TopoDS_Shape shape = kept(index);
    Box box;
    for (const auto &vertex : parts(shape, TopAbs_VERTEX)) box.add(BRep_Tool::Pnt(TopoDS::Vertex(vertex)));
    for (const auto &edge : parts(shape, TopAbs_EDGE)) box.add(TopoDS::Edge(edge));
    for (const auto &face : parts(shape, TopAbs_FACE)) box.add(TopoDS::Face(face));
    for (int side = 0; side < sides; side++) put(side < 3 ? -box.reach[side] : box.reach[side]);
    return 0;
  });
}
