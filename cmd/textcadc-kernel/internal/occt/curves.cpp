// Making and reading single edges.
#include "support.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepLib.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_Line.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <GeomConvert.hxx>
#include <GeomConvert_ApproxCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Geom_TrimmedCurve.hxx>

namespace {

int keepEdge(const Handle(Geom_Curve) & curve) { return keep(made(BRepBuilderAPI_MakeEdge(curve))); }

TColgp_Array1OfPnt points(const double *coordinates, int count) {
  TColgp_Array1OfPnt list(1, count);
  for (int i = 0; i < count; i++) list(i + 1) = point(coordinates + 3 * i);
  return list;
}

// curveOf returns a copy of an edge's curve, in place and running the way that the edge does.
Handle(Geom_TrimmedCurve) curveOf(int index) {
  TopoDS_Edge edge = TopoDS::Edge(kept(index));
  BRepLib::BuildCurve3d(edge);
  double first, last;
  Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
  require(!whole.IsNull(), "an edge has no curve");
  Handle(Geom_TrimmedCurve) curve = new Geom_TrimmedCurve(whole, first, last);
  if (edge.Orientation() == TopAbs_REVERSED) curve->Reverse();
  return curve;
}

double parameter(const Handle(Geom_Curve) & curve, double fraction) {
  return curve->FirstParameter() * (1 - fraction) + curve->LastParameter() * fraction;
}

Handle(Geom_BSplineCurve) approximate(const Handle(Geom_Curve) & curve) {
  GeomConvert_ApproxCurve fit(curve, Precision::Confusion() / 10, GeomAbs_C1, 1000, 9);
  require(fit.HasResult() && fit.MaxError() < 1e-5, "a curve cannot be approximated");
  return fit.Curve();
}

int putConic(const gp_Ax2 &frame, double major, double minor, const GeomAdaptor_Curve &curve) {
  put(frame.Location().XYZ());
  put(frame.XDirection().XYZ() * major);
  put(frame.YDirection().XYZ() * minor);
  put(curve.FirstParameter());
  put(curve.LastParameter());
  return TC_CONIC;
}

int putSpline(const Handle(Geom_BSplineCurve) & spline) {
  if (spline->IsPeriodic()) {
    double first = spline->FirstParameter(), last = spline->LastParameter();
    spline->SetNotPeriodic();
    spline->Segment(first, last);
  }
  put(spline->Degree());
  put(spline->IsRational());
  put(spline->NbPoles());
  for (int i = 1; i <= spline->NbPoles(); i++) {
    put(spline->Pole(i).XYZ());
    put(spline->Weight(i));
  }
  for (double knot : spline->KnotSequence()) put(knot);
  return TC_SPLINE;
}

} // namespace

int tc_segment(const double *ends) {
  return guarded([&] { return keep(made(BRepBuilderAPI_MakeEdge(point(ends), point(ends + 3)))); });
}

int tc_conic(const double *frame, double major, double minor, double from, double to) {
  return guarded([&] {
    Handle(Geom_Curve) conic;
    if (major == minor) {
      conic = new Geom_Circle(axes(frame), major);
    } else {
      conic = new Geom_Ellipse(axes(frame), major, minor);
    }
    return keep(made(BRepBuilderAPI_MakeEdge(conic, from, to)));
  });
}

int tc_bezier(const double *poles, int count) {
  return guarded([&] { return keepEdge(new Geom_BezierCurve(points(poles, count))); });
}

int tc_spline(const double *through, int count, int closed) {
  return guarded([&] {
    GeomAPI_Interpolate fit(new TColgp_HArray1OfPnt(points(through, count)), closed, Precision::Confusion());
    fit.Perform();
    require(fit.IsDone(), "no spline fits");
    return keepEdge(fit.Curve());
  });
}

int tc_helix(double pitch, double turns, double radius) {
  return guarded([&] {
    Handle(Geom_Surface) cylinder = new Geom_CylindricalSurface(gp_Ax3(), radius);
    Handle(Geom2d_Curve) line = new Geom2d_Line(gp_Pnt2d(), gp_Dir2d(2 * M_PI, pitch));
    TopoDS_Edge edge = TopoDS::Edge(made(BRepBuilderAPI_MakeEdge(line, cylinder, 0, turns * std::hypot(2 * M_PI, pitch))));
    require(BRepLib::BuildCurve3d(edge, Precision::Confusion() / 100, GeomAbs_C2, 11, 100), "no spline fits");
    return keepEdge(curveOf(keep(edge)));
  });
}

int tc_trim(int edge, double from, double to) {
  return guarded([&] {
    Handle(Geom_TrimmedCurve) curve = curveOf(edge);
    return keep(made(BRepBuilderAPI_MakeEdge(curve->BasisCurve(), parameter(curve, from), parameter(curve, to))));
  });
}

int tc_parallel(int edge, const double *normal, double distance) {
  return guarded([&] { return keepEdge(approximate(new Geom_OffsetCurve(curveOf(edge), distance, direction(normal)))); });
}

int tc_evaluate(int index, double at) {
  return guarded([&] {
    BRepAdaptor_Curve curve(TopoDS::Edge(kept(index)));
    bool reversed = curve.Edge().Orientation() == TopAbs_REVERSED;
    double start = reversed ? curve.LastParameter() : curve.FirstParameter();
    double range = (curve.LastParameter() - curve.FirstParameter()) * (reversed ? -1 : 1);
    gp_Pnt position;
    gp_Vec velocity, acceleration;
    curve.D2(start + at * range, position, velocity, acceleration);
    put(position.XYZ());
    put(velocity.XYZ() * range);
    put(acceleration.XYZ() * range * range);
    return 0;
  });
}

int tc_geometry(int edge) {
  return guarded([&]() -> int {
    Handle(Geom_TrimmedCurve) trimmed = curveOf(edge);
    GeomAdaptor_Curve curve(trimmed);
    switch (curve.GetType()) {
    case GeomAbs_Line:
      put(trimmed->StartPoint().XYZ());
      put(trimmed->EndPoint().XYZ());
      return TC_LINE;
    case GeomAbs_Circle:
      return putConic(curve.Circle().Position(), curve.Circle().Radius(), curve.Circle().Radius(), curve);
    case GeomAbs_Ellipse:
      return putConic(curve.Ellipse().Position(), curve.Ellipse().MajorRadius(), curve.Ellipse().MinorRadius(), curve);
    case GeomAbs_OffsetCurve:
    case GeomAbs_OtherCurve:
      return putSpline(approximate(trimmed));
    default:
      return putSpline(GeomConvert::CurveToBSplineCurve(trimmed));
    }
  });
}
