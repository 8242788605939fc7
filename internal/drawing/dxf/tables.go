package dxf

import "textcad/internal/drawing"

// tablesAndBlocks writes the layers, amid the records that strict readers require of every file.
func (w *writer) tablesAndBlocks(page drawing.Rect) {
	spaces := []string{"*Model_Space", "*Paper_Space"}
	var owners []handle
	w.section("TABLES", func() {
		w.table("VPORT", "AcDbViewportTableRecord", []string{"*Active"}, func(int) { w.viewport(page) })
		w.table("LTYPE", "AcDbLinetypeTableRecord", []string{"ByBlock", "ByLayer", "Continuous"}, func(int) {
			w.text(3, "").integer(72, 'A').integer(73, 0).real(40, 0)
		})
		w.table("LAYER", "AcDbLayerTableRecord", w.layers.names, func(i int) {
			w.integer(62, layerColour(i)).text(6, "Continuous").integer(370, -3).handle(390, 0)
		})
		w.table("STYLE", "AcDbTextStyleTableRecord", []string{"Standard"}, func(int) {
			w.real(40, 0).real(41, 1).real(50, 0).integer(71, 0).real(42, 2.5).text(3, "txt").text(4, "")
		})
		w.table("VIEW", "", nil, nil)
		w.table("UCS", "", nil, nil)
		w.table("APPID", "AcDbRegAppTableRecord", []string{"ACAD"}, func(int) {})
		w.table("DIMSTYLE", "AcDbDimStyleTableRecord", []string{"Standard"}, func(int) {})
		w.table("BLOCK_RECORD", "AcDbBlockTableRecord", spaces, func(int) { owners = append(owners, w.last) })
	})
	w.modelSpace = owners[0]
	w.section("BLOCKS", func() {
		for i, name := range spaces {
			w.record("BLOCK", owners[i])
			w.text(100, "AcDbEntity").text(8, "0").text(100, "AcDbBlockBegin")
			w.text(2, name).integer(70, 0).point(10, drawing.Point{}).text(3, name).text(1, "")
			w.record("ENDBLK", owners[i])
			w.text(100, "AcDbEntity").text(8, "0").text(100, "AcDbBlockEnd")
		}
	})
}

// table writes an entry for each name, which rest completes.
func (w *writer) table(kind, class string, names []string, rest func(i int)) {
	w.last++
	table := w.last
	w.text(0, "TABLE").text(2, kind).handle(5, table).handle(330, 0).text(100, "AcDbSymbolTable").integer(70, len(names))
	if kind == "DIMSTYLE" {
		w.text(100, "AcDbDimStyleTable")
	}
	for i, name := range names {
		w.record(kind, table)
		w.text(100, "AcDbSymbolTableRecord").text(100, class).text(2, name)
		if kind != "BLOCK_RECORD" {
			w.integer(70, 0)
		}
		rest(i)
	}
	w.text(0, "ENDTAB")
}

// viewport makes the file open with the whole page in view.
func (w *writer) viewport(page drawing.Rect) {
	w.real(10, 0).real(20, 0).real(11, 1).real(21, 1).flatPoint(12, page.Center())
	w.real(16, 0).real(26, 0).real(36, 1).point(17, drawing.Point{})
	w.length(40, page.Extent()).real(41, 1).real(42, 50)
}

func (w *writer) dictionaries() {
	root := w.record("DICTIONARY", 0)
	w.text(100, "AcDbDictionary").text(3, "ACAD_GROUP").handle(350, root+1)
	w.record("DICTIONARY", root)
	w.text(100, "AcDbDictionary")
}
