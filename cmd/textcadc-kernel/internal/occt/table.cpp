// The table of shapes, and operations that treat every kind of shape alike.
#include "support.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <TopExp.hxx>
#include <TopoDS_Compound.hxx>
#include <gp_Ax3.hxx>

std::vector<double> numbers;
std::string text;
static std::vector<TopoDS_Shape> table;

int keep(const TopoDS_Shape &shape) {
  require(!shape.IsNull(), "no result");
  table.push_back(shape);
  return int(table.size()) - 1;
}

TopoDS_Shape kept(int index) { return table.at(index); }

std::vector<TopoDS_Shape> parts(const TopoDS_Shape &shape, TopAbs_ShapeEnum type) {
  TopTools_IndexedMapOfShape found;
  TopExp::MapShapes(shape, type, found);
  std::vector<TopoDS_Shape> list;
  for (int i = 1; i <= found.Extent(); i++) list.push_back(found(i));
  return list;
}

void tc_reset() { table.clear(); }

const double *tc_numbers(int *count) {
  *count = int(numbers.size());
  return numbers.data();
}

const char *tc_text(int *length) {
  *length = int(text.size());
  return text.data();
}

int tc_compound(const int *shapes, int count) {
  return guarded([&] {
    TopoDS_Compound compound;
    BRep_Builder builder;
    builder.MakeCompound(compound);
    for (int i = 0; i < count; i++) builder.Add(compound, kept(shapes[i]));
    return keep(compound);
  });
}

int tc_parts(int shape, int kind) {
  return guarded([&] {
    const TopAbs_ShapeEnum types[] = {TopAbs_VERTEX, TopAbs_EDGE, TopAbs_FACE, TopAbs_SOLID};
    for (const auto &part : parts(kept(shape), types[kind])) put(keep(part));
    return 0;
  });
}

int tc_has(int shape, int index) {
  return guarded([&] {
    TopoDS_Shape part = kept(index);
    TopExp_Explorer candidate(kept(shape), part.ShapeType());
    while (candidate.More() && !candidate.Current().IsSame(part)) candidate.Next();
    return int(candidate.More());
  });
}

int tc_reversed(int shape) {
  return guarded([&] { return keep(kept(shape).Reversed()); });
}

int tc_copy(int shape) {
  return guarded([&] { return keep(made(BRepBuilderAPI_Copy(kept(shape)))); });
}

int tc_place(int shape, const double *frame) {
  return guarded([&] {
    gp_Trsf move;
    move.SetDisplacement(gp_Ax3(), gp_Ax3(axes(frame)));
    return keep(kept(shape).Moved(move));
  });
}

int tc_deform(int shape, const double *f, int similar) {
  return guarded([&] {
    if (similar) {
      gp_Trsf map;
      map.SetValues(f[3], f[6], f[9], f[0], f[4], f[7], f[10], f[1], f[5], f[8], f[11], f[2]);
      return keep(made(BRepBuilderAPI_Transform(kept(shape), map, true)));
    }
    gp_GTrsf map(gp_Mat(point(f + 3).XYZ(), point(f + 6).XYZ(), point(f + 9).XYZ()), point(f).XYZ());
    return keep(made(BRepBuilderAPI_GTransform(kept(shape), map, true)));
  });
}
