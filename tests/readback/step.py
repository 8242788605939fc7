"""Run by freecadcmd: prints what FreeCAD finds in the STEP file that $STEP names, as JSON."""
import json
import os

import FreeCAD
import Import

document = FreeCAD.newDocument()
# When it merges, FreeCAD 0.20 without a window crashes on any file of several parts, even its own.
Import.insert(os.environ["STEP"], document.Name, merge=False)
parts = {
    part.Label: {"valid": part.Shape.isValid(), "volume": part.Shape.Volume}
    for part in document.Objects
    if part.TypeId == "Part::Feature" and part.Shape.Solids
}
print("\nPARTS", json.dumps(parts))
