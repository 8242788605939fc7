module textcad

go 1.26.0
