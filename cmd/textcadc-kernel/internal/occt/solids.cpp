// Primitive solids, and those that a face sweeps out along a line or about an axis.
#include "support.hpp"

#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRepPrimAPI_MakeWedge.hxx>

int tc_box(const double *size) {
  return guarded([&] { return keep(made(BRepPrimAPI_MakeBox(size[0], size[1], size[2]))); });
}

int tc_wedge(const double *n) {
  return guarded([&] { return keep(made(BRepPrimAPI_MakeWedge(n[0], n[1], n[2], n[3], n[4], n[5], n[6]))); });
}

int tc_cone(double bottom, double top, double height) {
  return guarded([&] {
    if (std::abs(bottom - top) < Precision::Confusion()) return keep(made(BRepPrimAPI_MakeCylinder(bottom, height)));
    return keep(made(BRepPrimAPI_MakeCone(bottom, top, height)));
  });
}

int tc_sphere(double radius) {
  return guarded([&] { return keep(made(BRepPrimAPI_MakeSphere(radius))); });
}

int tc_torus(double major, double minor) {
  return guarded([&] { return keep(made(BRepPrimAPI_MakeTorus(major, minor))); });
}

int tc_extrude(int face, const double *by) {
  return guarded([&] { return keep(made(BRepPrimAPI_MakePrism(kept(face), gp_Vec(point(by).XYZ()), true))); });
}

int tc_revolve(int face, const double *axis, double radians) {
  return guarded([&] {
    return keep(made(BRepPrimAPI_MakeRevol(kept(face), gp_Ax1(point(axis), direction(axis + 3)), radians, true)));
  });
}
