/* Usage: mumps MATRIX ORDERING analyse|factorise
 * Prints MUMPS's count of operations, and the seconds and the bytes of its factorisation. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#if SINGLE
#include <cmumps_c.h>
#define INSTANCE CMUMPS_STRUC_C
#define RUN cmumps_c
#else
#include <zmumps_c.h>
#define INSTANCE ZMUMPS_STRUC_C
#define RUN zmumps_c
#endif

/* The manual counts from 1. */
#define ICNTL(i) icntl[(i) - 1]
#define INFOG(i) infog[(i) - 1]

enum { START = -1, ANALYSE = 1, FACTORISE = 2, SYMMETRIC = 2, WORLD = -987654 };

struct entry {
  int row, column;
  double re, im;
};

static double run(INSTANCE *mumps, int job) {
  struct timespec start, end;
  mumps->job = job;
  clock_gettime(CLOCK_MONOTONIC, &start);
  RUN(mumps);
  clock_gettime(CLOCK_MONOTONIC, &end);
  if (mumps->INFOG(1) < 0) {
    fprintf(stderr, "MUMPS failed in job %d with error %d\n", job, mumps->INFOG(1));
    exit(1);
  }
  return end.tv_sec - start.tv_sec + 1e-9 * (end.tv_nsec - start.tv_nsec);
}

int main(int count, char **arguments) {
  FILE *file = count == 4 ? fopen(arguments[1], "rb") : NULL;
  if (!file) {
    fputs("Usage: mumps MATRIX ORDERING analyse|factorise\n", stderr);
    return 2;
  }
  INSTANCE mumps = {.par = 1, .sym = SYMMETRIC, .comm_fortran = WORLD};
  run(&mumps, START);
  fseek(file, 0, SEEK_END);
  mumps.nnz = ftell(file) / sizeof(struct entry);
  rewind(file);
  mumps.irn = malloc(mumps.nnz * sizeof *mumps.irn);
  mumps.jcn = malloc(mumps.nnz * sizeof *mumps.jcn);
  mumps.a = malloc(mumps.nnz * sizeof *mumps.a);
  struct entry entry;
  for (long i = 0; fread(&entry, sizeof entry, 1, file); i++) {
    mumps.n = mumps.irn[i] = entry.row;
    mumps.jcn[i] = entry.column;
    mumps.a[i].r = entry.re;
    mumps.a[i].i = entry.im;
  }
  mumps.ICNTL(1) = mumps.ICNTL(2) = mumps.ICNTL(3) = -1;
  mumps.ICNTL(7) = atoi(arguments[2]);
  /* Like Finlay, it does not search for pivots, which spares it time and memory. */
  mumps.cntl[0] = 0;
  run(&mumps, ANALYSE);
  double seconds = strcmp(arguments[3], "factorise") ? 0 : run(&mumps, FACTORISE);
  printf("%g %g %g\n", mumps.rinfog[0], seconds, 1e6 * mumps.INFOG(22));
  return 0;
}
