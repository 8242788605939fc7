// What the files of the C++ layer share.
#pragma once

#include <Standard_Failure.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Shape.hxx>
#include <gp_Ax2.hxx>

#include <stdexcept>
#include <string>
#include <vector>

#include "bridge.h"

extern std::vector<double> numbers;
extern std::string text;

// keep puts a shape in the table, and kept takes it out.
int keep(const TopoDS_Shape &shape);
TopoDS_Shape kept(int index);

// parts lists the distinct sub-shapes of one type.
std::vector<TopoDS_Shape> parts(const TopoDS_Shape &shape, TopAbs_ShapeEnum type);

// perforated reports whether a face has so many holes that algorithms which take pairs of them crawl.
inline bool perforated(const TopoDS_Shape &face) { return face.NbChildren() > 16; }

inline gp_Pnt point(const double *p) { return gp_Pnt(p[0], p[1], p[2]); }
inline gp_Dir direction(const double *p) { return gp_Dir(p[0], p[1], p[2]); }
inline gp_Ax2 axes(const double *frame) { return gp_Ax2(point(frame), direction(frame + 9), direction(frame + 3)); }

inline void put(double number) { numbers.push_back(number); }
inline void put(const gp_XYZ &p) { numbers.insert(numbers.end(), {p.X(), p.Y(), p.Z()}); }

inline void require(bool condition, const char *otherwise) {
  if (!condition) throw std::runtime_error(otherwise);
}

// made returns what a builder has built. Release builds of Open CASCADE do not check that.
template <class Builder> TopoDS_Shape made(Builder &&builder) {
  if (!builder.IsDone()) builder.Build();
  require(builder.IsDone() && !builder.Shape().IsNull(), "no result");
  return builder.Shape();
}

// guarded runs the body of a C function, and keeps exceptions from unwinding into Go.
template <class Body> int guarded(Body body) {
  numbers.clear();
  try {
    return body();
  } catch (const Standard_Failure &failure) {
    text = failure.GetMessageString();
  } catch (const std::exception &failure) {
    text = failure.what();
  } catch (...) {
    text = "unknown failure";
  }
  return -1;
}
