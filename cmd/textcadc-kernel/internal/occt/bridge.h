// The C face of the C++ layer. The Go method that wraps each function documents it.
//
// A shape is an index into a table that tc_reset empties. Every function returns a negative
// number on failure, with the reason in tc_text. Further results are left in tc_numbers.
// Points and directions are three doubles, and frames twelve.
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

#define TC_GAP 1e-5

enum { TC_VERTEX, TC_EDGE, TC_FACE, TC_SOLID };
enum { TC_LINE, TC_CONIC, TC_SPLINE };
enum { TC_FUSE, TC_CUT, TC_COMMON };

// table.cpp
void tc_reset(void);
const double *tc_numbers(int *count);
const char *tc_text(int *length);
int tc_compound(const int *shapes, int count);
int tc_parts(int shape, int kind);
int tc_has(int shape, int part);
int tc_reversed(int shape);
int tc_copy(int shape);
int tc_place(int shape, const double *frame);
int tc_deform(int shape, const double *frame, int similar);

// curves.cpp
int tc_segment(const double *ends);
int tc_conic(const double *frame, double major, double minor, double from, double to);
int tc_bezier(const double *points, int count);
int tc_spline(const double *points, int count, int closed);
int tc_helix(double pitch, double turns, double radius);
int tc_trim(int edge, double from, double to);
int tc_parallel(int edge, const double *normal, double distance);
int tc_evaluate(int edge, double at);
int tc_geometry(int edge);

// wires.cpp
int tc_wire(const int *edges, int count);
int tc_boundaries(int face);
int tc_fill(int wire, const double *frame);

// solids.cpp
int tc_wedge(const double *sizes);
int tc_box(const double *size);
int tc_cone(double bottom, double top, double height);
int tc_sphere(double radius);
int tc_torus(double major, double minor);
int tc_extrude(int face, const double *by);
int tc_revolve(int face, const double *axis, double radians);

// features.cpp
int tc_shells(int solid);
int tc_sweep(int profile, int path, int frenet);
int tc_loft(const int *wires, int count, int ruled);
int tc_blend(int solid, const int *edges, int count, double size, int chamfer);
int tc_offset(int solid, double amount, int sharp);
int tc_hollow(int solid, const int *faces, int count, double thickness, int sharp);

// booleans.cpp
int tc_boolean(int operation, const int *shapes, int count, double fuzz);
int tc_unify(int shape);

// check.cpp
int tc_valid(int shape);

// mass.cpp
int tc_mass(int shape, int kind);

// queries.cpp
int tc_distance(int shape, const double *point);
int tc_surface(int face);
int tc_creases(int solid);

// bounds.cpp
int tc_bounds(int shape);

// output.cpp
int tc_mesh(int shape, double deflection, double angle);
int tc_project(int shape, const double *frame);

// step.cpp
int tc_step(const int *shapes, int count);

#ifdef __cplusplus
}
#endif
