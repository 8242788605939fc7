// Meshes and hidden-line views.
#include "support.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <HLRAlgo_Projector.hxx>
#include <HLRBRep_Algo.hxx>
#include <HLRBRep_HLRToShape.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp.hxx>

#include <algorithm>

namespace {

void putFace(const TopoDS_Face &face) {
  TopLoc_Location place;
  Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(face, place);
  require(!mesh.IsNull() && mesh->HasUVNodes(), "a face cannot be meshed");
  BRepGProp_Face surface(face);
  put(mesh->NbNodes());
  for (int i = 1; i <= mesh->NbNodes(); i++) {
    gp_Pnt position;
    gp_Vec normal;
    surface.Normal(mesh->UVNode(i).X(), mesh->UVNode(i).Y(), position, normal);
    put(mesh->Node(i).Transformed(place).XYZ());
    put(normal.XYZ());
  }
  put(mesh->NbTriangles());
  bool reversed = (face.Orientation() == TopAbs_REVERSED) != place.Transformation().IsNegative();
  for (int i = 1; i <= mesh->NbTriangles(); i++) {
    for (int corner : {1, reversed ? 3 : 2, reversed ? 2 : 3}) put(mesh->Triangle(i).Value(corner) - 1);
  }
}

// putEdge writes the polyline of an edge, unless it is only the seam where a face meets itself.
void putEdge(const TopoDS_Edge &edge, const TopTools_ListOfShape &faces, double deflection, double angle) {
  if (BRep_Tool::Degenerated(edge)) return;
  if (faces.IsEmpty()) {
    GCPnts_TangentialDeflection line(BRepAdaptor_Curve(edge), angle / 2, deflection);
    put(line.NbPoints());
    for (int i = 1; i <= line.NbPoints(); i++) put(line.Value(i).XYZ());
    return;
  }
  TopoDS_Face face = TopoDS::Face(faces.First());
  TopLoc_Location place;
  Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(face, place);
  Handle(Poly_PolygonOnTriangulation) line = BRep_Tool::PolygonOnTriangulation(edge, mesh, place);
  if (line.IsNull() || BRep_Tool::IsClosed(edge, face)) return;
  put(line->NbNodes());
  for (int i = 1; i <= line->NbNodes(); i++) put(mesh->Node(line->Node(i)).Transformed(place).XYZ());
}

void putEdges(const TopoDS_Shape &shape, bool visible) {
  if (shape.IsNull()) return;
  for (const auto &edge : parts(shape, TopAbs_EDGE)) {
    put(keep(edge));
    put(visible);
  }
}

} // namespace

int tc_mesh(int index, double deflection, double angle) {
  return guarded([&] {
    // A mesh is stored in its shape, where it would influence later work.
    TopoDS_Shape shape = made(BRepBuilderAPI_Copy(kept(index), false));
    std::vector<TopoDS_Shape> faces = parts(shape, TopAbs_FACE);
    IMeshTools_Parameters settings;
    settings.Deflection = deflection;
    settings.DeflectionInterior = deflection;
    settings.Angle = settings.AngleInterior = angle;
    settings.InParallel = true;
    // The default algorithm is better tried, but takes ten times as long on many holes.
    if (std::any_of(faces.begin(), faces.end(), perforated)) settings.MeshAlgo = IMeshTools_MeshAlgoType_Delabella;
    if (!faces.empty()) BRepMesh_IncrementalMesh mesher(shape, settings);
    put(faces.size());
    for (const auto &face : faces) putFace(TopoDS::Face(face));
    TopTools_IndexedDataMapOfShapeListOfShape edges;
    TopExp::MapShapesAndAncestors(shape, TopAbs_EDGE, TopAbs_FACE, edges);
    for (int i = 1; i <= edges.Extent(); i++) putEdge(TopoDS::Edge(edges.FindKey(i)), edges(i), deflection, angle);
    return 0;
  });
}

int tc_project(int shape, const double *frame) {
  return guarded([&] {
    Handle(HLRBRep_Algo) hider = new HLRBRep_Algo;
    hider->Add(kept(shape));
    hider->Projector(HLRAlgo_Projector(axes(frame)));
    hider->Update();
    hider->Hide();
    HLRBRep_HLRToShape lines(hider);
    putEdges(lines.VCompound(), true);
    putEdges(lines.Rg1LineVCompound(), true);
    putEdges(lines.OutLineVCompound(), true);
    putEdges(lines.HCompound(), false);
    putEdges(lines.OutLineHCompound(), false);
    return 0;
  });
}
