// Distances, and the local properties that selectors ask about.
#include "support.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepGProp_Face.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>

namespace {

gp_XYZ normalAt(const BRepGProp_Face &face, double u, double v) {
  gp_Pnt position;
  gp_Vec normal;
  face.Normal(u, v, position, normal);
  return normal.Magnitude() > 0 ? normal.XYZ() / normal.Magnitude() : normal.XYZ();
}

// flatNormal returns the normal of a flat face, whatever its kind of surface, or else zero.
gp_XYZ flatNormal(const TopoDS_Face &shape) {
  BRepGProp_Face face(shape);
  double u0, u1, v0, v1;
  face.Bounds(u0, u1, v0, v1);
  gp_XYZ normal = normalAt(face, (u0 + u1) / 2, (v0 + v1) / 2);
  for (double u : {0.07, 0.31, 0.62, 0.94}) {
    for (double v : {0.07, 0.31, 0.62, 0.94}) {
      if ((normalAt(face, u0 + u * (u1 - u0), v0 + v * (v1 - v0)) - normal).Modulus() > 1e-7) return gp_XYZ();
    }
  }
  return normal;
}

gp_XYZ normalBeside(const TopoDS_Edge &edge, const TopoDS_Shape &face, double at) {
  gp_Pnt2d uv = BRepAdaptor_Curve2d(edge, TopoDS::Face(face)).Value(at);
  return normalAt(BRepGProp_Face(TopoDS::Face(face)), uv.X(), uv.Y());
}

// crease returns the sine of the angle by which the surface turns at an edge: positive if convex.
double crease(const TopoDS_Edge &edge, const TopoDS_Shape &face, const TopoDS_Shape &other) {
  BRepAdaptor_Curve curve(edge);
  double sharpest = 0;
  for (double fraction : {0.5, 0.2, 0.8}) {
    double at = curve.FirstParameter() * (1 - fraction) + curve.LastParameter() * fraction;
    gp_XYZ tangent = curve.DN(at, 1).Normalized().XYZ() * (edge.Orientation() == TopAbs_REVERSED ? -1 : 1);
    double turn = tangent.DotCross(normalBeside(edge, face, at), normalBeside(edge, other, at));
    if (std::abs(turn) > std::abs(sharpest)) sharpest = turn;
  }
  return sharpest;
}

} // namespace

int tc_distance(int shape, const double *from) {
  return guarded([&] {
    BRepExtrema_DistShapeShape search(made(BRepBuilderAPI_MakeVertex(point(from))), kept(shape));
    require(search.IsDone(), "no distance");
    put(search.Value());
    return 0;
  });
}

int tc_surface(int index) {
  return guarded([&] {
    TopoDS_Face face = TopoDS::Face(kept(index));
    BRepAdaptor_Surface surface(face, false);
    bool cylinder = surface.GetType() == GeomAbs_Cylinder;
    put(flatNormal(face));
    bool extrusion = surface.GetType() == GeomAbs_SurfaceOfExtrusion;
    put(cylinder ? surface.Cylinder().Axis().Direction().XYZ() : extrusion ? surface.Direction().XYZ() : gp_XYZ());
    put(cylinder ? surface.Cylinder().Radius() : 0);
    return int(surface.GetType() <= GeomAbs_Torus);
  });
}

int tc_creases(int index) {
  return guarded([&] {
    TopoDS_Shape solid = kept(index);
    TopTools_IndexedDataMapOfShapeListOfShape faces;
    TopExp::MapShapesAndUniqueAncestors(solid, TopAbs_EDGE, TopAbs_FACE, faces);
    for (const auto &face : parts(solid, TopAbs_FACE)) {
      for (const auto &part : parts(face, TopAbs_EDGE)) {
        const TopoDS_Edge &edge = TopoDS::Edge(part);
        const TopTools_ListOfShape &sides = faces.FindFromKey(edge);
        if (sides.Extent() != 2 || !sides.First().IsSame(face) || BRep_Tool::Degenerated(edge)) continue;
        put(keep(edge));
        put(crease(edge, face, sides.Last()));
      }
    }
    return 0;
  });
}
