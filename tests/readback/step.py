"""Run by freecadcmd: prints what FreeCAD finds in the STEP file that $STEP names, as JSON."""
import json
import os

import FreeCAD
import Import
import Part

document = FreeCAD.newDocument()
# When it merges, FreeCAD 0.20 without a window crashes on any file of several parts, even its own.
Import.insert(os.environ["STEP"], document.Name, merge=False)
# FreeCAD adds a group around all the parts, and an object for each piece of a part.
shapes = {part.Label: Part.getShape(part) for part in document.Objects if not part.Label.startswith(("Solid", "LinkGroup"))}
parts = {name: {"valid": shape.isValid(), "volume": shape.Volume} for name, shape in shapes.items() if shape.Solids}
print("\nPARTS", json.dumps(parts))
