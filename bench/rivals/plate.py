"""Cuts the holes of `plate 20` in one FreeCAD operation, and prints the volume that is left."""
import FreeCAD
import Part

SIDE = 20

drills = [
    Part.makeCylinder(3, 20, FreeCAD.Vector(5 + 10 * row, 5 + 10 * column, -10))
    for row in range(SIDE)
    for column in range(SIDE)
]
plate = Part.makeBox(10 * SIDE, 10 * SIDE, 5).cut(drills)
print(f"volume {plate.Volume:.0f}", flush=True)
