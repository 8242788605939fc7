"""Audits a DXF file with ezdxf, and prints its units and each entity's layer and ends."""
import sys

import ezdxf
from ezdxf.path import make_path

sys.stdout.reconfigure(encoding="utf-8")
document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
if audit.errors or audit.fixes:
    sys.exit("\n".join(entry.message for entry in audit.errors + audit.fixes))
print("units", document.units)
for entity in document.modelspace():
    if entity.dxf.layer not in document.layers:
        sys.exit(f"layer {entity.dxf.layer} is not defined")
    path = make_path(entity)
    ends = (f"({round(p.x, 3) + 0:g}, {round(p.y, 3) + 0:g})" for p in (path.start, path.end))
    print(entity.dxftype(), entity.dxf.layer, *ends)
