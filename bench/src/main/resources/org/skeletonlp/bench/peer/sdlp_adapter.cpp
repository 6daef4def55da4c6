// Offers SDLP's template to Java as C functions. The compiler is given the number of VARIABLES.
#include <vector>

#include "sdlp/sdlp.hpp"

struct Problem {
  Eigen::Matrix<double, VARIABLES, 1> c;
  Eigen::Matrix<double, Eigen::Dynamic, VARIABLES> a;
  Eigen::VectorXd b;
};

using Batch = std::vector<Problem>;

// Each problem is its costs, and then each row followed by its right-hand side.
extern "C" Batch* sdlp_load(int count, int rows, const double* next) {
  Batch* batch = new Batch(count);
  for (Problem& p : *batch) {
    p.a.resize(rows, VARIABLES);
    p.b.resize(rows);
    for (int j = 0; j < VARIABLES; j++) p.c(j) = *next++;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < VARIABLES; j++) p.a(i, j) = *next++;
      p.b(i) = *next++;
    }
  }
  return batch;
}

// An optimum is plus infinity if the problem is infeasible, and minus infinity if it is unbounded.
extern "C" void sdlp_solve(const Batch* batch, double* optima) {
  Eigen::Matrix<double, VARIABLES, 1> x;
  for (const Problem& p : *batch) *optima++ = sdlp::linprog<VARIABLES>(p.c, p.a, p.b, x);
}

extern "C" void sdlp_free(Batch* batch) { delete batch; }
