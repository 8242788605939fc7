// Open CASCADE's own check of a shape, with help where it would compare every pair of holes.
#include "support.hpp"

#include <BRepBndLib.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepLib.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <Bnd_Box.hxx>
#include <TopoDS_Wire.hxx>

#include <algorithm>

namespace {

bool valid(const TopoDS_Shape &shape) { return BRepCheck_Analyzer(shape, true, true).IsValid(); }

// validInBatches checks a face a few holes at a time. Holes whose boxes are apart cannot cross
// or hold each other, so only those whose boxes meet need be in the same batch.
bool validInBatches(const TopoDS_Face &face) {
  const size_t batchSize = 16;
  TopoDS_Wire outer = BRepTools::OuterWire(face);
  std::vector<TopoDS_Shape> holes = parts(face, TopAbs_WIRE);
  holes.erase(std::remove_if(holes.begin(), holes.end(), [&](const auto &wire) { return wire.IsSame(outer); }), holes.end());
  std::vector<Bnd_Box> boxes(holes.size());
  for (size_t i = 0; i < holes.size(); i++) BRepBndLib::Add(holes[i], boxes[i]);

  std::vector<std::vector<TopoDS_Shape>> batches(2); // the first is for the crowded holes
  for (size_t i = 0; i < holes.size(); i++) {
    bool crowded = std::count_if(boxes.begin(), boxes.end(), [&](const Bnd_Box &box) { return !box.IsOut(boxes[i]); }) > 1;
    if (batches.back().size() == batchSize) batches.emplace_back();
    (crowded ? batches.front() : batches.back()).push_back(holes[i]);
  }
  return std::all_of(batches.begin(), batches.end(), [&](const auto &batch) {
    BRep_Builder builder;
    TopoDS_Shape sample = face.EmptyCopied();
    builder.Add(sample, outer);
    for (const auto &hole : batch) builder.Add(sample, hole);
    return valid(sample);
  });
}

} // namespace

int tc_valid(int index) {
  return guarded([&]() -> int {
    TopoDS_Shape shape = kept(index);
    std::vector<TopoDS_Shape> faces = parts(shape, TopAbs_FACE);
    // Unless it is stored, an edge's curve in a plane is worked out afresh for each pair of holes.
    for (const auto &face : faces) {
      if (!perforated(face)) continue;
      for (const auto &edge : parts(face, TopAbs_EDGE)) BRepLib::BuildPCurveForEdgeOnPlane(TopoDS::Edge(edge), TopoDS::Face(face));
    }
    bool lone = faces.size() == 1 && parts(shape, TopAbs_SHELL).empty();
    return lone && perforated(faces[0]) ? validInBatches(TopoDS::Face(faces[0])) : valid(shape);
  });
}
