// Solves a strip with SolveSpace's solver, and prints the result code and the seconds in that one call.
// The input is the counts of joints and bars, then "x y" for each joint, then "from to length" for
// each bar. The first two joints are fixed.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <slvs.h>

enum { FIXED = 1, FREE = 2 };
enum { ORIGIN = 1, NORMAL, PLANE, FIRST_JOINT };

static Slvs_System sys;

static Slvs_hParam parameter(Slvs_hGroup group, double value) {
    sys.param[sys.params] = Slvs_MakeParam(sys.params + 1, group, value);
    return ++sys.params;
}

static void add_plane(void) {
    Slvs_hParam p[7];
    for (int i = 0; i < 7; i++) p[i] = parameter(FIXED, i == 3);
    sys.entity[sys.entities++] = Slvs_MakePoint3d(ORIGIN, FIXED, p[0], p[1], p[2]);
    sys.entity[sys.entities++] = Slvs_MakeNormal3d(NORMAL, FIXED, p[3], p[4], p[5], p[6]);
    sys.entity[sys.entities++] = Slvs_MakeWorkplane(PLANE, FIXED, ORIGIN, NORMAL);
}

int main(void) {
    int joints, bars;
    if (scanf("%d %d", &joints, &bars) != 2) return 1;
    sys.param = calloc(2 * joints + 7, sizeof *sys.param);
    sys.entity = calloc(joints + 3, sizeof *sys.entity);
    sys.constraint = calloc(bars, sizeof *sys.constraint);
    add_plane();
    for (int i = 0; i < joints; i++) {
        double x, y;
        if (scanf("%lf %lf", &x, &y) != 2) return 1;
        Slvs_hGroup group = i < 2 ? FIXED : FREE;
        Slvs_hParam u = parameter(group, x), v = parameter(group, y);
        sys.entity[sys.entities++] = Slvs_MakePoint2d(FIRST_JOINT + i, group, PLANE, u, v);
    }
    for (int i = 0; i < bars; i++) {
        int from, to;
        double length;
        if (scanf("%d %d %lf", &from, &to, &length) != 3) return 1;
        sys.constraint[sys.constraints++] = Slvs_MakeConstraint(
            i + 1, FREE, SLVS_C_PT_PT_DISTANCE, PLANE, length, FIRST_JOINT + from, FIRST_JOINT + to, 0, 0);
    }

    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    Slvs_Solve(&sys, FREE);
    clock_gettime(CLOCK_MONOTONIC, &end);
    printf("%d %.9f\n", sys.result, (end.tv_sec - start.tv_sec) + (end.tv_nsec - start.tv_nsec) / 1e9);
    return 0;
}
