// STEP output. It avoids the XCAF libraries, which would bring in X11 and slow every start.
#include "support.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Writer.hxx>
#include <StepBasic_Product.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TCollection_HAsciiString.hxx>

#include <sstream>

int tc_step(const int *shapes, int count) {
  return guarded([&] {
    Message::DefaultMessenger()->ChangePrinters().Clear();
    STEPControl_Writer writer;
    Interface_Static::SetIVal("write.step.assembly", 0);
    Interface_Static::SetIVal("write.surfacecurve.mode", 0);
    Handle(StepData_StepModel) model = writer.Model(true);
    for (int i = 0; i < count; i++) {
      int known = model->NbEntities();
      // Without a copy, equal parts would become one product.
      TopoDS_Shape part = made(BRepBuilderAPI_Copy(kept(shapes[i])));
      require(writer.Transfer(part, STEPControl_AsIs, false) == IFSelect_RetDone, "a part cannot be written");
      Handle(TCollection_HAsciiString) name = new TCollection_HAsciiString(("@" + std::to_string(i)).c_str());
      while (known < model->NbEntities()) {
        Handle(StepBasic_Product) product = Handle(StepBasic_Product)::DownCast(model->Value(++known));
        if (product.IsNull()) continue;
        product->SetId(name);
        product->SetName(name);
      }
    }
    StepData_StepWriter printer(model);
    printer.SendModel(Handle(StepData_Protocol)::DownCast(model->Protocol()));
    std::ostringstream file;
    require(printer.Print(file), "the file cannot be written");
    text = file.str();
    return 0;
  });
}
