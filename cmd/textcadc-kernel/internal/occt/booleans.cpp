// Boolean operations.
#include "support.hpp"

#include <BOPAlgo_Alerts.hxx>
#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>

int tc_boolean(int operation, const int *shapes, int count, double fuzz) {
  return guarded([&] {
    const BOPAlgo_Operation operations[] = {BOPAlgo_FUSE, BOPAlgo_CUT, BOPAlgo_COMMON};
    TopTools_ListOfShape arguments, tools;
    for (int i = 0; i < count; i++) (i == 0 ? arguments : tools).Append(kept(shapes[i]));
    BRepAlgoAPI_BooleanOperation maker;
    maker.SetOperation(operations[operation]);
    maker.SetArguments(arguments);
    maker.SetTools(tools);
    maker.SetFuzzyValue(fuzz);
    maker.SetNonDestructive(true); // operands are shared between steps
    maker.SetCheckInverted(false);
    maker.SetToFillHistory(false);
    maker.SetRunParallel(true);
    TopoDS_Shape result = made(maker);
    require(!maker.HasErrors() && !maker.HasWarning(STANDARD_TYPE(BOPAlgo_AlertSolidBuilderUnusedFaces)), "faces are left over");
    return keep(result);
  });
}

int tc_unify(int shape) {
  return guarded([&] {
    ShapeUpgrade_UnifySameDomain unifier(kept(shape), true, true, false);
    unifier.Build();
    return keep(unifier.Shape());
  });
}
