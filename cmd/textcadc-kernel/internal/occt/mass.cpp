// Length, area, volume and centre of mass.
//
// BRepGProp loses digits on ellipses and splines, and is slow when asked not to. Here the
// divergence theorem turns a volume into integrals over faces, and Green's theorem turns those
// into integrals along edges. Gauss's rule is applied between knots, where all is smooth.
#include "support.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <math.hxx>
#include <math_Vector.hxx>

#include <algorithm>

namespace {

// Moments are a mass and its first moments about some origin.
struct Moments {
  double mass = 0;
  gp_XYZ first;
  void add(const Moments &other, double weight) {
    mass += other.mass * weight;
    first += other.first * weight;
  }
};

struct Rule {
  static const int order = 12;
  math_Vector nodes{1, order}, weights{1, order};
  Rule() {
    math::GaussPoints(order, nodes);
    math::GaussWeights(order, weights);
  }
};

template <class Integrand> Moments gauss(double from, double to, const Integrand &f) {
  static const Rule rule;
  Moments total;
  double half = (to - from) / 2;
  for (int i = 1; i <= Rule::order; i++) total.add(f(from + half * (1 + rule.nodes(i))), half * rule.weights(i));
  return total;
}

// refine halves an interval until that changes its mass by less than the tolerance.
template <class Integrand>
Moments refine(double from, double to, const Integrand &f, const Moments &whole, double tolerance, int depth) {
  double middle = (from + to) / 2;
  Moments left = gauss(from, middle, f), right = gauss(middle, to, f);
  double mass = left.mass + right.mass;
  if (depth > 0 && std::abs(mass - whole.mass) > tolerance + 1e-13 * std::abs(mass)) {
    left = refine(from, middle, f, left, tolerance, depth - 1);
    right = refine(middle, to, f, right, tolerance, depth - 1);
  }
  left.add(right, 1);
  return left;
}

// integrate splits the range from..to at the breaks that lie in it. A depth of 0 turns refining off.
template <class Integrand>
Moments integrate(double from, double to, const std::vector<double> &breaks, const Integrand &f, double tolerance, int depth) {
  Moments total;
  double low = std::min(from, to), high = std::max(from, to);
  for (auto next = std::upper_bound(breaks.begin(), breaks.end(), low); low < high; ++next) {
    double end = next == breaks.end() ? high : std::min(*next, high);
    Moments piece = gauss(low, end, f);
    total.add(depth > 0 ? refine(low, end, f, piece, tolerance, depth - 1) : piece, from < to ? 1 : -1);
    if (next == breaks.end()) break;
    low = end;
  }
  return total;
}

template <class Curve> std::vector<double> knots(const Curve &curve) {
  TColStd_Array1OfReal list(1, curve.NbIntervals(GeomAbs_CN) + 1);
  curve.Intervals(list, GeomAbs_CN);
  return {list.begin(), list.end()};
}

// breaksInU returns the knots of a surface, or the quarter turns of one that goes round.
std::vector<double> breaksInU(const BRepAdaptor_Surface &surface) {
  if (surface.GetType() == GeomAbs_Plane) return {};
  if (surface.GetType() <= GeomAbs_Torus) {
    double first = surface.FirstUParameter();
    return {first + M_PI / 2, first + M_PI, first + 3 * M_PI / 2};
  }
  TColStd_Array1OfReal list(1, surface.NbUIntervals(GeomAbs_CN) + 1);
  surface.UIntervals(list, GeomAbs_CN);
  return {list.begin(), list.end()};
}

Moments ofEdge(const TopoDS_Edge &edge, const gp_XYZ &origin) {
  if (BRep_Tool::Degenerated(edge)) return {};
  BRepAdaptor_Curve curve(edge);
  auto density = [&](double t) {
    gp_Pnt p;
    gp_Vec velocity;
    curve.D1(t, p, velocity);
    return Moments{velocity.Magnitude(), (p.XYZ() - origin) * velocity.Magnitude()};
  };
  return integrate(curve.FirstParameter(), curve.LastParameter(), knots(curve), density, 1e-13, 12);
}

// ofFace returns the moments of a face, or of the cone from the origin to it.
Moments ofFace(const TopoDS_Face &oriented, const gp_XYZ &origin, bool cone) {
  TopoDS_Face face = TopoDS::Face(oriented.Oriented(TopAbs_FORWARD));
  BRepAdaptor_Surface surface(face);
  double outward = oriented.Orientation() == TopAbs_REVERSED ? -1 : 1;
  auto density = [&](double u, double v) {
    gp_Pnt p;
    gp_Vec du, dv;
    surface.D1(u, v, p, du, dv);
    gp_XYZ r = p.XYZ() - origin, normal = du.Crossed(dv).XYZ();
    double mass = cone ? outward * r.Dot(normal) / 3 : normal.Modulus();
    return Moments{mass, r * (cone ? mass * 3 / 4 : mass)};
  };

  std::vector<double> breaks = breaksInU(surface);
  double start = surface.FirstUParameter(), tolerance = 1e-10;
  int innerDepth = surface.GetType() <= GeomAbs_Torus ? 0 : 4;
  Moments total;
  for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
    TopAbs_Orientation way = edge.Current().Orientation();
    if (way != TopAbs_FORWARD && way != TopAbs_REVERSED) continue;
    BRepAdaptor_Curve2d curve(TopoDS::Edge(edge.Current()), face);
    auto strip = [&](double t) {
      gp_Pnt2d uv;
      gp_Vec2d velocity;
      curve.D1(t, uv, velocity);
      Moments row;
      if (velocity.Y() == 0) return row;
      auto alongU = [&](double u) { return density(u, uv.Y()); };
      row.add(integrate(start, uv.X(), breaks, alongU, tolerance, innerDepth), velocity.Y());
      return row;
    };
    total.add(integrate(curve.FirstParameter(), curve.LastParameter(), knots(curve), strip, tolerance, 7), way == TopAbs_FORWARD ? 1 : -1);
  }
  return total;
}

} // namespace

int tc_mass(int index, int kind) {
  return guarded([&] {
    TopoDS_Shape shape = kept(index);
    TopExp_Explorer vertex(shape, TopAbs_VERTEX);
    gp_XYZ origin = vertex.More() ? BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current())).XYZ() : gp_XYZ();
    Moments total;
    if (kind == TC_EDGE) {
      for (const auto &edge : parts(shape, TopAbs_EDGE)) total.add(ofEdge(TopoDS::Edge(edge), origin), 1);
    } else {
      for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        total.add(ofFace(TopoDS::Face(face.Current()), origin, kind == TC_SOLID), 1);
      }
    }
    put(total.mass);
    put(total.mass == 0 ? origin : origin + total.first / total.mass);
    return 0;
  });
}
